using System.Security.Cryptography;
using System.Text;
using CouetteValidation.Harness.Files;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Compiles a file once for each build of the tool. An entry holds its hash, warnings and image.</summary>
internal sealed class ClosureCache(string folder)
{
    public CompiledClosure Compile(string path)
    {
        string source = InputFile.ReadText(path);
        string build = $"{typeof(Closure).Module.ModuleVersionId} {typeof(ClosureCache).Module.ModuleVersionId}";
        string key = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{build}\n{path}\n{source}")));
        string entry = Path.Join(folder, key + ".bin");
        if (Read(entry) is { } cached)
            return cached;

        CompiledClosure compiled = ClosureCompiler.Compile(source, path, "closure" + key[..16]);
        Write(entry, compiled);
        return compiled;
    }

    /// <summary>Null if the entry is missing or damaged.</summary>
    private static CompiledClosure? Read(string entry)
    {
        byte[] bytes = File.Exists(entry) ? InputFile.ReadBytes(entry) : [];
        if (bytes.Length <= SHA256.HashSizeInBytes)
            return null;
        byte[] content = bytes[SHA256.HashSizeInBytes..];
        if (!bytes.AsSpan().StartsWith(SHA256.HashData(content)))
            return null;

        using var reader = new BinaryReader(new MemoryStream(content));
        string[] warnings = new string[reader.ReadInt32()];
        for (int i = 0; i < warnings.Length; i++)
            warnings[i] = reader.ReadString();
        return new CompiledClosure(content[(int)reader.BaseStream.Position..], warnings);
    }

    private static void Write(string entry, CompiledClosure compiled)
    {
        var stream = new MemoryStream();
        using (var writer = new BinaryWriter(stream))
        {
            writer.Write(compiled.Warnings.Count);
            foreach (string warning in compiled.Warnings)
                writer.Write(warning);
            writer.Write(compiled.Image);
        }

        byte[] content = stream.ToArray();
        try
        {
            OutputFile.Write(entry, [.. SHA256.HashData(content), .. content]);
        }
        catch (InputException)
        {
            // Without a cache the next run is only slower.
        }
    }
}
