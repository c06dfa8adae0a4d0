using System.Buffers;

namespace VcvrpWorker.Files;

internal enum FileKind
{
    Json,
    Delimited,
    Workbook,
    Vrplib,
    Dimacs,
}

/// <summary>Tells a file's kind by its content, since names lie. The extension only settles what the content leaves open.</summary>
internal static class FileKinds
{
    private static readonly SearchValues<byte> Numeric = SearchValues.Create("0123456789.- \t\r\n"u8);

    public static bool IsWorkbook(InputFile file) => file.Content.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static FileKind OfText(string name, ReadOnlySpan<byte> utf8)
    {
        var extension = Path.GetExtension(name).ToUpperInvariant();
        var text = utf8.TrimStart(" \t\r\n"u8);
        var head = text[..Math.Min(text.Length, 4096)];
        var isTable = extension is ".CSV" or ".TSV";
        if (text is [(byte)'{', ..] || (!isTable && text is [(byte)'[' or (byte)'/', ..]))
        {
            return FileKind.Json;
        }

        if (extension is ".VRP" or ".OVRP" || (head.IndexOf("DIMENSION"u8) >= 0 && head.IndexOf("_SECTION"u8) >= 0))
        {
            return FileKind.Vrplib;
        }

        return extension == ".JSON" ? FileKind.Json
            : extension == ".SD" || (!isTable && head.Length > 0 && !head.ContainsAnyExcept(Numeric)) ? FileKind.Dimacs
            : FileKind.Delimited;
    }
}
