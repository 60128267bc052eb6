using System.Buffers.Binary;

namespace CouetteValidation.Harness.Formats.OpenFoam;

/// <summary>How a binary file stores its lists, as its header says.</summary>
internal sealed class BinaryLayout(FoamDictionary header)
{
    private readonly string architecture = header.Word("arch") ?? "";

    /// <summary>The type of the items of a list that has no keyword.</summary>
    public string? BodyType { get; } =
        header.Word("class") switch
        {
            "vectorField" => "vector",
            "labelList" or "faceCompactList" => "label",
            _ => null,
        };

    /// <summary>How many numbers make one item. Null for a type that is always written as text.</summary>
    public static int? Width(string? type) =>
        type switch
        {
            "label" or "scalar" or "sphericalTensor" => 1,
            "vector" => 3,
            "symmTensor" => 6,
            "tensor" => 9,
            _ => null,
        };

    public FoamItem Read(FoamScanner scanner, string type, int count)
    {
        if (architecture.Contains("MSB", StringComparison.Ordinal))
            throw new InputException($"{scanner.Path} is binary and big-endian. Write it with writeFormat ascii.");
        bool isLabel = type == "label";
        bool isLong = isLabel ? Says("label=64") : !Says("scalar=32");
        int size = isLong ? sizeof(long) : sizeof(int);
        int width = Width(type)!.Value;
        ReadOnlySpan<byte> data = scanner.Binary((long)count * width * size);
        double[] values = new double[count * width];
        for (int i = 0; i < values.Length; i++)
            values[i] = isLabel ? Label(data[(i * size)..], isLong) : Scalar(data[(i * size)..], isLong);
        return width == 1
            ? new FoamNumbers(values)
            : new FoamList([.. values.Chunk(width).Select(row => new FoamNumbers(row))]);
    }

    private static double Label(ReadOnlySpan<byte> data, bool isLong) =>
        isLong ? BinaryPrimitives.ReadInt64LittleEndian(data) : BinaryPrimitives.ReadInt32LittleEndian(data);

    private static double Scalar(ReadOnlySpan<byte> data, bool isLong) =>
        isLong ? BinaryPrimitives.ReadDoubleLittleEndian(data) : BinaryPrimitives.ReadSingleLittleEndian(data);

    private bool Says(string setting) => architecture.Contains(setting, StringComparison.Ordinal);
}
