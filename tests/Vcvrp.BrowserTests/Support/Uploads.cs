using System.Text;
using Vcvrp.Files;

namespace Vcvrp.BrowserTests.Support;

/// <summary>Files to upload.</summary>
internal static class Uploads
{
    public static FilePayload Csv(string name, string text) =>
        new() { Name = name, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(text) };

    /// <summary>Two cars for the north on Monday, and three for the east on Tuesday.</summary>
    public static byte[] TwoSheets()
    {
        string[] header = ["Dealer", "Model", "Qty"];
        return Workbook(new("Monday", header, [["north", "car", 2]]), new("Tuesday", header, [["east", "car", 3]]));
    }

    public static byte[] Workbook(params OutputTable[] sheets)
    {
        using var stream = new MemoryStream();
        WorkbookExport.Write(sheets, stream);
        return stream.ToArray();
    }
}
