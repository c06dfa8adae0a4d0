using System.Text;
using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class FileKindsTests
{
    [Theory]
    [InlineData("MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=x\r\n\r\n--x\r\n\r\n<table>", "MHTML")]
    [InlineData("From: <Saved>\nSubject: Orders\nMIME-Version: 1.0\n", "MHTML")]
    [InlineData("<?xml version=\"1.0\"?>\n<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Table>", "Excel 2003 XML")]
    [InlineData("<?xml version=\"1.0\"?><orders/>", "This is XML")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("<!DOCTYPE html><p>Please sign in", "no table")]
    public void Read_KindThatIsNotRead_IsRefusedByNameInAnyEncoding(string text, string words) => Assert.All(
        [Encoding.UTF8, Encoding.Unicode],
        encoding => Orders(new("a.xls", (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]))
            .Refused("a.xls", "unsupported", words));

    [Fact]
    public void Read_OpenDocument_IsRefusedByName() =>
        Orders(Fixtures.File("orders.ods")).Refused("orders.ods", "unsupported", "OpenDocument");

    [Fact]
    public void Read_HeadingsInAngleBrackets_AreNoMarkup() => Assert.Equal("1 A Van 2", Csv("<Order>,Dealer,Model,Qty\n1,A,Van,2").Lines());
}
