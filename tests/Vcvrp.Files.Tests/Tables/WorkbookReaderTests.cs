using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class WorkbookReaderTests
{
    private static readonly OutputTable Week =
        new("Week 2", ["Order", "Dealer", "Model", "Qty"], [[1001, 7, "Van", 2], [null, "A", "Van", 33]]);

    [Fact]
    public void Read_TypedCellsOnALaterSheet_GivesTheLines()
    {
        var due = new DateTimeOffset(2030, 2, 1, 14, 30, 0, TimeSpan.FromHours(1));
        var result = Orders(Workbook(new("Cover", ["Hello"], []), new("List", [.. Week.Header, "Due"], [[1001, 7, "Van", 2, due]])));
        Assert.Equal(("1001 007 Van 2", due), (result.Lines(), result.Value!.Orders[0].DueBy));
    }

    [Fact]
    public void Read_MergedOrderCell_SpeaksForEachRow() => Assert.Equal(
        "1001 007 Van 2; 1001 A Van 33",
        Orders(Edited("</sheetData>", "</sheetData><mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells>")).Lines());

    [Theory]
    [InlineData("<c r=\"D3\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c r=\"D3\"><f>1+1</f><v></v></c>", "#NOT-CALCULATED")]
    public void Read_FormulaWithNoResult_IsNotAnEmptyCell(string cell, string shown) => Assert.Contains(
        Orders(Edited("<c[^<>]*><v>33</v></c>", cell)).Errors,
        error => error.Path.EndsWith("row 3, column D", StringComparison.Ordinal)
            && error.Message.Contains(shown, StringComparison.Ordinal));

    [Theory]
    [InlineData("orders.xls")]
    [InlineData("orders.xlsx")]
    public void Read_EitherFormatAsASpreadsheetSavedIt_GivesTheSameLinesAndWarnings(string name)
    {
        var result = Fixtures.Orders(Fixtures.File(name));

        Assert.Equal("1001 LYS SUV 2; 1001 GNB Hatchback 3; 1002 MRS SUV 1; Coupé-3 MRS Hatchback 4", result.Lines());
        Assert.Equal(new DateTimeOffset(2030, 2, 3, 14, 30, 0, TimeSpan.FromHours(1)), result.Value!.Orders[0].DueBy);
        Assert.Equal(
            [
                $"{name}, sheet \"Orders\" has hidden or filtered rows (1), which were read too. Delete any that do not count.",
                $"{name}, sheet \"Orders\", row 4: struck-through text was read like any other. Delete what does not count.",
                $"{name}, sheet \"Old\" is hidden and was not read.",
            ],
            result.Warnings);
    }

    [Theory]
    [InlineData("struck-out.xlsx", "row 3: struck-through")]
    [InlineData("struck-word.xlsx", "row 3: struck-through")]
    [InlineData("struck-by-rule.xlsx", "conditional formatting")]
    public void Read_StruckThroughText_IsReadWithAWarning(string name, string words)
    {
        var result = Fixtures.Orders(Fixtures.File(name));

        Assert.Equal(2, result.Accepted().Orders.Count);
        Assert.Contains(words, Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_FormulasErrorInABinaryWorkbook_IsNotAnEmptyCell() => Fixtures.Orders(Fixtures.File("formula-error.xls"))
        .Refused("formula-error.xls, sheet \"Grid\", row 2, column C", "wrong-type", "#DIV/0!");

    [Fact]
    public void Read_BinaryWorkbookCutShort_IsRefused() =>
        Orders(new("book.xls", Fixtures.File("orders.xls").Content[..3000])).Refused("book.xls", "unreadable", "Save it");

    [Theory]
    [InlineData("password.xls")]
    [InlineData("password.xlsx")]
    public void Read_Password_IsRefusedByName(string name) => Orders(Fixtures.File(name)).Refused(name, "unsupported", "password");

    [Fact]
    public void Read_OrdersOnTwoSheets_NeedsOneChosen()
    {
        var book = Workbook(Week, new("Week 3", Week.Header, [["S", "A", "Van", 1]]));
        Orders(book).Refused("book.xlsx", "ambiguous", "--sheet");
        Assert.Equal("S A Van 1", Orders(book, new() { Sheet = "week 3" }).Lines());
    }

    [Fact]
    public void Read_CutShort_IsRefused() =>
        Orders(new("book.xlsx", Workbook(Week).Content[..300])).Refused("book.xlsx", "unreadable", "Save it");

    [Fact]
    public void Read_UnzipsHuge_IsRefusedUnopened()
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        using (var entry = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (var i = 0; i < 260; i++)
            {
                entry.Write(megabyte);
            }
        }

        Orders(new("book.xlsx", stream.ToArray())).Refused("book.xlsx", "limit-exceeded", "unzips to");
    }

    private static InputFile Edited(string pattern, string replacement)
    {
        using var stream = new MemoryStream();
        stream.Write(Workbook(Week).Content.Span);
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        using (var sheet = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open())
        {
            using var reader = new StreamReader(sheet, leaveOpen: true);
            var xml = Regex.Replace(reader.ReadToEnd(), pattern, replacement);
            sheet.SetLength(0);
            sheet.Write(Encoding.UTF8.GetBytes(xml));
        }

        return new("book.xlsx", stream.ToArray());
    }
}
