using System.Text;
using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class HtmlReaderTests
{
    private const string Header = "<tr><th>Order<th>Dealer<th>Model<th>Qty";
    private const string First = "<tr><td>1<td>A<td>Van<td>2";

    [Fact]
    public void Read_PageNamedXls_GivesItsCars()
    {
        var result = Fixtures.Orders(Fixtures.File("html-as-xls.xls"));

        Assert.Equal(("1 LYS SUV 2", 0), (result.Lines(), result.Warnings.Count));
    }

    [Theory]
    [InlineData($"<table>{Header}{First}<tr><td>1<td>&nbsp;M&aacute;laga\n<td><b>Coup</b>&#233;<td>3</table>")]
    [InlineData($"<table>{Header}<tr><td rowspan=2>1<td rowspan=2>A<td>Van<td>2<tr><td>Coupé<td>3</table>")]
    [InlineData($"<table>{Header}{First}</table><p>Page 2<table>{Header}<tr><td>1<td>A<td>Coupé<td>3</table>")]
    [InlineData($"<table><tr><td><h1>Orders</h1><table>{Header}{First}<tr><td>1<td>A<td>Coupé<td>3</table></td></tr></table>")]
    [InlineData($"<table>{Header}{First}<!-- {First} --><tr><td>1<td>A<td>Coupé<td>3<script>'{First}'</script></table>")]
    [InlineData("<table><tr><td colspan=2>Order<td>Dealer<td>Model<td>Qty<tr><td>1<td><td>A<td>Van<td>2"
        + "<tr><td colspan=2>1<td>A<td>Coupé<td>3</table>")]
    public void Read_AnyLayout_GivesWhatABrowserShows(string html) => Assert.Equal("1 A Van 2; 1 A Coupé 3", Read(html).Lines());

    [Fact]
    public void Read_LineBreaksInACell_SeparateVins() => Assert.Equal(
        "1 A Van 2 V1 V2", Read("<table><tr><td>Order<td>Dealer<td>Model<td>VIN<tr><td>1<td>A<td>Van<td>V1<br>V2</table>").Lines());

    [Theory]
    [InlineData("<tr><td><del>2</del>", "row 3: struck-through")]
    [InlineData("<tr style='text-decoration: line-through'><td>2", "row 3: struck-through")]
    [InlineData("<tr><td class='left xl66'>2", "row 3: struck-through")]
    [InlineData("<tr style='display:none'><td>2", "hidden or filtered rows (1)")]
    public void Read_RowStruckOrHidden_IsReadWithAWarning(string start, string words)
    {
        const string Style = "<style><!-- .left {text-line-through:none} .xl66 {text-line-through:single} --></style>";

        var result = Read($"{Style}<table>{Header}<tr class=left><td>1<td>A<td>Van<td>2{start}<td>A<td>Van<td>1</table>");

        Assert.Equal("1 A Van 2; 2 A Van 1", result.Lines());
        Assert.Contains(words, Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_DeclaredCodePage_NeedsNoGuess()
    {
        var html = $"<meta content='text/html; charset=windows-1250'><table>{Header}<tr><td>Łódź<td>A<td>Van<td>2</table>";

        var result = Orders(new("orders.xls", CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(html)));

        Assert.Equal(("Łódź A Van 2", 0), (result.Lines(), result.Warnings.Count));
    }

    [Fact]
    public void Read_CutShort_IsRefused() => Read($"<table>{Header}{First}</td></tr>").Refused("orders.xls", "unreadable", "rows may be");

    [Fact]
    public void Read_SpansOfTooManyCells_IsRefused() =>
        Read($"<table><tr><td colspan=99999 rowspan=9999>x{string.Concat(Enumerable.Repeat("<tr>", 1000))}</table>")
            .Refused("orders.xls", "limit-exceeded", "cells");

    [Fact]
    public void Read_DeeplyNestedTags_AreRead() =>
        Assert.Equal("1 A Van 2", Read($"<table>{Header}{First}{string.Concat(Enumerable.Repeat("<b>", 200_000))}</table>").Lines());

    private static ReadResult<PlanRequest> Read(string html) => Orders(Text("orders.xls", html));
}
