using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class PrintedListTests
{
    [Fact]
    public void Read_UnconvertedSapList_GivesItsCars()
    {
        var result = Fixtures.Orders(Fixtures.File("sap-alv.dat"));

        Assert.Equal(("4711 LYS SUV 2; 4712 MRS Hatchback 1", 0), (result.Lines(), result.Warnings.Count));
    }

    [Theory]
    [InlineData("+--+---+\n| Order | Dealer | Model | Qty |\n+---+---+\n| 1 | A | Van | 2 |\n+---+---+")]
    [InlineData(" Order | Dealer | Model | Qty\n-------+--------+----\n 1 | A | Van | 2")]
    [InlineData("|Order|Dealer|Model|Qty|\n|:---|---|---|---:|\n|1|A|Van|2|")]
    [InlineData("Order,Dealer,Model,Qty\n-----,------,-----,---\n1,A,Van,2")]
    [InlineData("07.01.2030   Dynamic List Display   1\n------\n|Order|Dealer|Model|Qty|\n|-----|\n|1|A|Van|2|\n------\n")]
    public void Read_RulesOfAnyStyle_AreSkipped(string text) => Assert.Equal("1 A Van 2", Csv(text).Lines());

    [Fact]
    public void Read_QuotationMarkInAPrintedList_IsOnlyACharacter() =>
        Assert.Equal("\"1 A Van 2", Csv("|Order|Dealer|Model|Qty|\n|-----|\n|\"1|A|Van|2|").Lines());

    [Theory]
    [InlineData("|Order|Dealer|Model|Qty|\n|---|\n|1|A|Van|2|\n|*|A|Van|2|\n|**|||2|")]
    [InlineData("|Dealer|Order|Model|Qty|\n|---|\n|A|1|Van|2|\n|* A|||2|\n|**|||2|")]
    public void Read_SubtotalThatRepeatsItsKeys_IsNotCountedAgain(string text)
    {
        var result = Csv(text);

        Assert.Equal("1 A Van 2", result.Lines());
        Assert.Contains("row 4: a star", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_FaultInAFramedList_NamesTheColumnAsItIsSeen() =>
        Csv("---\n|Order|Dealer|Model|Qty|\n|---|\n|1|A|Van|two|").Refused("orders.csv, row 4, column D", "wrong-type", "two");
}
