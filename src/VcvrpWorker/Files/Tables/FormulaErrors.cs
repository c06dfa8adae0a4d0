using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace VcvrpWorker.Files;

/// <summary>
/// The xlsx library shows a formula's error, and a formula that was never calculated, as an empty cell, which in a grid would lose
/// cars in silence. Such cells are turned into text before it reads them.
/// </summary>
internal static partial class FormulaErrors
{
    public const string NotCalculated = "#NOT-CALCULATED";

    public static void MakeVisible(MemoryStream workbook)
    {
        var mended = new Dictionary<string, string>();
        using (var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true))
        {
            foreach (var entry in zip.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)))
            {
                using var reader = new StreamReader(entry.Open());
                var xml = reader.ReadToEnd();
                var visible = Uncalculated()
                    .Replace(ErrorType().Replace(xml, "$1 t=\"str\""), $"<c r=\"$1\" t=\"str\"><v>{NotCalculated}</v></c>");
                if (visible != xml)
                {
                    mended[entry.FullName] = visible;
                }
            }
        }

        using var update = mended.Count == 0 ? null : new ZipArchive(workbook, ZipArchiveMode.Update, leaveOpen: true);
        foreach (var (name, xml) in mended)
        {
            update!.GetEntry(name)!.Delete();
            using var stream = update.CreateEntry(name, CompressionLevel.Fastest).Open();
            stream.Write(Encoding.UTF8.GetBytes(xml));
        }
    }

    [GeneratedRegex("(<(?:x:)?c(?: [^<>]{0,200})?) t=\"e\"")]
    private static partial Regex ErrorType();

    [GeneratedRegex("<c r=\"([A-Z0-9]+)\"(?![^<>]*t=\"str\")[^<>]*><f(?>[^<>]*)(?:(?<=/)>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>")]
    private static partial Regex Uncalculated();
}
