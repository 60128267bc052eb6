using System.Security.Cryptography;
using System.Text;

namespace CouetteValidation.Cli.UserClosures;

/// <summary>Compiles a closure once for each build of the tool. An entry holds its hash, warnings and image.</summary>
internal sealed class ClosureCache(string folder)
{
    // Enough of the key to tell apart the assemblies of one run.
    private const int KeyDigitsInName = 16;

    public CompiledClosure Compile(IReadOnlyList<string> paths)
    {
        SourceFile[] sources = [.. paths.Select(path => new SourceFile(path, UserFile.ReadText(path)))];
        string build = $"{typeof(Closure).Module.ModuleVersionId} {typeof(ClosureCache).Module.ModuleVersionId}";
        // With its length, a file's text cannot be mistaken for the start of the next file.
        IEnumerable<string> files = sources.Select(file => Invariant($"{file.Path}\n{file.Text.Length}\n{file.Text}"));
        byte[] identity = Encoding.UTF8.GetBytes(string.Join('\n', files.Prepend(build)));
        string key = Convert.ToHexStringLower(SHA256.HashData(identity));
        string entry = Path.Join(folder, key + ".bin");
        if (Read(entry) is { } cached)
            return cached;

        CompiledClosure compiled = ClosureCompiler.Compile(sources, "closure" + key[..KeyDigitsInName]);
        Write(entry, compiled);
        return compiled;
    }

    /// <summary>Null if the entry is missing or damaged.</summary>
    private static CompiledClosure? Read(string entry)
    {
        byte[] bytes = BytesOf(entry);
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

    private static byte[] BytesOf(string entry)
    {
        try
        {
            return File.Exists(entry) ? File.ReadAllBytes(entry) : [];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Another run may be writing it.
            return [];
        }
    }

    /// <summary>Needs no temporary file: the hash gives away an entry that is half written.</summary>
    private void Write(string entry, CompiledClosure compiled)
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
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(entry, [.. SHA256.HashData(content), .. content]);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Without a cache the next run is only slower.
        }
    }
}
