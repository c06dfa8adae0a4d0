using System.IO.Compression;
using System.Text;

namespace Vcvrp.Files;

/// <summary>Rewrites what the library would overlook in the sheets of an xlsx workbook, before it reads them.</summary>
internal static class XlsxMending
{
    public static void Apply(MemoryStream workbook)
    {
        var mended = new Dictionary<string, string>();
        using (var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true))
        {
            foreach (var entry in zip.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)))
            {
                using var reader = new StreamReader(entry.Open());
                var xml = reader.ReadToEnd();

                // LibreOffice writes "true" for a hidden row, and the library knows only "1".
                var visible = FormulaErrors.MakeVisible(xml).Replace(" hidden=\"true\"", " hidden=\"1\"", StringComparison.Ordinal);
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
}
