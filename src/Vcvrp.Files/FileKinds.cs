using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Vcvrp.Files;

internal enum FileKind
{
    Json,
    Delimited,
    Html,
    Workbook,
    Vrplib,
    Dimacs,
    Solomon,
}

/// <summary>Tells a file's kind by its content, since names lie. The extension only settles what the content leaves open.</summary>
internal static partial class FileKinds
{
    public const int HeadLength = 4096;

    private static readonly SearchValues<byte> Numeric = SearchValues.Create("0123456789.- \t\r\n"u8);

    public static bool IsWorkbook(InputFile file) => file.Content.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>What to do with a file that starts so, if it is of a kind that is not read. Some of them go by the name .xls.</summary>
    public static string? Unsupported(ReadOnlySpan<byte> head) => Encoding.Latin1.GetString(head).TrimStart() switch
    {
        ['%', 'P', 'D', 'F', '-', ..] => "This is a PDF, which holds no cells. Export the list as .xlsx or CSV.",
        var text when MimeHeaders().IsMatch(text) => "This is a web archive (MHTML). Open it in Excel and save it as .xlsx.",
        ['<', ..] text when XmlSpreadsheet().IsMatch(text) => "This is an Excel 2003 XML spreadsheet. Open it and save it as .xlsx.",
        ['<', '?', 'x', 'm', 'l', ..] text when !HtmlTag().IsMatch(text) => "This is XML, which is not read. Export .xlsx, CSV or JSON.",
        _ => null,
    };

    public static FileKind OfText(string name, ReadOnlySpan<byte> utf8)
    {
        var extension = Path.GetExtension(name).ToUpperInvariant();
        var text = utf8.TrimStart(" \t\r\n"u8);
        var head = text[..Math.Min(text.Length, HeadLength)];
        var isTable = extension is ".CSV" or ".TSV";
        if (text is [(byte)'{', ..] || (!isTable && text is [(byte)'[' or (byte)'/', ..]))
        {
            return FileKind.Json;
        }

        var start = Encoding.UTF8.GetString(head);
        if (start is ['<', ..] && HtmlTag().IsMatch(start))
        {
            return FileKind.Html;
        }

        if (SolomonHeadings().IsMatch(start) || (!isTable && SolomonRows().IsMatch(start)))
        {
            return FileKind.Solomon;
        }

        if (extension is ".VRP" or ".OVRP" || (head.IndexOf("DIMENSION"u8) >= 0 && head.IndexOf("_SECTION"u8) >= 0))
        {
            return FileKind.Vrplib;
        }

        return extension == ".JSON" ? FileKind.Json
            : extension == ".SD" || (!isTable && head.Length > 0 && !head.ContainsAnyExcept(Numeric)) ? FileKind.Dimacs
            : FileKind.Delimited;
    }

    [GeneratedRegex(@"\A([\w-]+:.*\n)*MIME-Version:", RegexOptions.IgnoreCase)]
    private static partial Regex MimeHeaders();

    [GeneratedRegex(@"<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office:spreadsheet")]
    private static partial Regex XmlSpreadsheet();

    [GeneratedRegex(@"<(!doctype\s+html|html|head|body|meta|style|table)[\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlTag();

    [GeneratedRegex(@"XCOORD\.?\s+YCOORD\.?\s+DEMAND\s+READY", RegexOptions.IgnoreCase)]
    private static partial Regex SolomonHeadings();

    /// <summary>The same numbers with no headings: perhaps a name, then two, then rows of seven.</summary>
    [GeneratedRegex(@"\A(\S+[ \t\r]*\n\s*)?[0-9]+[ \t]+[0-9.]+[ \t\r]*\n(\s*([-0-9.]+[ \t]+){6}[0-9.]+[ \t\r]*(\n|\z)){2}")]
    private static partial Regex SolomonRows();
}
