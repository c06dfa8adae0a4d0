using System.IO.Compression;
using System.Xml;

namespace Vcvrp.Files;

/// <summary>Finds struck-through text in an xlsx workbook, whose fonts the library does not read.</summary>
internal sealed class XlsxStrikeouts
{
    private readonly ZipArchive zip;
    private readonly HashSet<string> cellStyles;
    private readonly HashSet<string> ruleStyles;
    private readonly HashSet<string> sharedStrings;

    private XlsxStrikeouts(ZipArchive zip)
    {
        this.zip = zip;
        var fonts = Indexes("xl/styles.xml", "fonts", IsStruck);
        cellStyles = Indexes("xl/styles.xml", "cellXfs", style => fonts.Contains(style.GetAttribute("fontId") ?? ""));
        ruleStyles = Indexes("xl/styles.xml", "dxfs", IsStruck);
        sharedStrings = Indexes("xl/sharedStrings.xml", "sst", IsStruck);
    }

    /// <returns>By the sheet's name. Nearly every workbook has no such style, and then its sheets are not searched.</returns>
    public static Dictionary<string, SheetStrikeouts> Find(ZipArchive zip)
    {
        var book = new XlsxStrikeouts(zip);
        return book.cellStyles.Count + book.ruleStyles.Count + book.sharedStrings.Count > 0 ? book.ReadSheets() : [];
    }

    private static bool IsStruck(XmlReader element) =>
        Inside(element).Any(effect => effect.LocalName == "strike" && effect.GetAttribute("val") is not ("0" or "false"));

    /// <summary>Moves the reader to each element within the one that it is on.</summary>
    private static IEnumerable<XmlReader> Inside(XmlReader reader)
    {
        var (depth, isEmpty) = (reader.Depth, reader.IsEmptyElement);
        while (!isEmpty && reader.Read() && reader.Depth > depth)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    private static IEnumerable<XmlReader> Children(XmlReader reader)
    {
        var depth = reader.Depth + 1;
        return Inside(reader).Where(element => element.Depth == depth);
    }

    private IEnumerable<XmlReader> Elements(string part)
    {
        if (zip.Entries.FirstOrDefault(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase)) is not { } found)
        {
            yield break;
        }

        using var reader = XmlReader.Create(found.Open(), new XmlReaderSettings { CloseInput = true, CheckCharacters = false });
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    /// <summary>The positions in a list of the entries that pass a test, as other parts write them.</summary>
    private HashSet<string> Indexes(string part, string list, Func<XmlReader, bool> passes) =>
    [
        .. Elements(part).Where(element => element.LocalName == list).Take(1).SelectMany(Children)
            .Index().Where(entry => passes(entry.Item)).Select(entry => XmlConvert.ToString(entry.Index)),
    ];

    private Dictionary<string, SheetStrikeouts> ReadSheets()
    {
        var parts = Elements("xl/_rels/workbook.xml.rels").ToLookup(link => link.GetAttribute("Id"), link => link.GetAttribute("Target"));
        var sheets = new Dictionary<string, SheetStrikeouts>();
        foreach (var element in Elements("xl/workbook.xml").Where(element => element.LocalName == "sheet"))
        {
            var name = element.GetAttribute("name") ?? "";
            while (element.MoveToNextAttribute())
            {
                if (element.LocalName == "id" && parts[element.Value].FirstOrDefault() is { } target)
                {
                    sheets[name] = ReadSheet(target is ['/', .. var rooted] ? rooted : $"xl/{target}");
                }
            }
        }

        return sheets;
    }

    private SheetStrikeouts ReadSheet(string part)
    {
        var (rows, hasRule) = (new HashSet<int>(), false);
        var (row, isStruckCell, isShared) = (0, false, false);
        foreach (var element in Elements(part))
        {
            switch (element.LocalName)
            {
                case "row":
                    row = int.TryParse(element.GetAttribute("r"), out var number) ? number : row + 1;
                    break;
                case "c":
                    (isStruckCell, isShared) = (cellStyles.Contains(element.GetAttribute("s") ?? "0"), element.GetAttribute("t") == "s");
                    break;
                case "v" or "is" when isStruckCell:
                case "v" when isShared && element.Read() && sharedStrings.Contains(element.Value):
                    rows.Add(row);
                    break;
                case "cfRule":
                    hasRule |= ruleStyles.Contains(element.GetAttribute("dxfId") ?? "");
                    break;
            }
        }

        return new(rows, hasRule);
    }
}

/// <param name="Rows">The numbers of the rows with struck-through text.</param>
/// <param name="HasRule">Whether conditional formatting strikes text through, which only a spreadsheet can work out.</param>
internal sealed record SheetStrikeouts(HashSet<int> Rows, bool HasRule);
