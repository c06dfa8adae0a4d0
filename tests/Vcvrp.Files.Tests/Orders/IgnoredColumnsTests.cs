using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class IgnoredColumnsTests
{
    private const string Statuses =
        "Order,Dealer,Model,Qty,Status,Plant\nS1,A,Van,1,Released,N\nS2,A,Van,2,Cancelled,N\nS3,A,Van,4,Hold,S\nS4,A,Van,8,released,S\n";

    [Theory]
    [InlineData("Customer,Átvevő,Model,Qty\nA,A,Van,1\nA,007,Van,2", "B", "Átvevő=dealer", "orders A Van 1; orders 007 Van 2")]
    [InlineData("Dealer,Ship-to party,Model,Qty\n007,Málaga,Van,2", "B", "Ship-to party=dealer", "orders A Van 2")]
    [InlineData("Customer,Ship-to party,Model,Qty\nA,1 High St,Van,2", "A", "Customer=dealer", "orders A Van 2")]
    [InlineData("Dealer,Item,Típus,Qty\nA,10,Van,2", "C", "Típus=model", "orders A Van 2")]
    [InlineData("Dealer;Model;Darab;VIN\nA;Van;3;\n007;Van;1;V2", "C", "Darab=quantity", "orders A Van 3; orders 007 Van 1 V2")]
    [InlineData("Dealer;Model;;VIN\nA;Van;3;", "C", "column C=quantity", "orders A Van 3")]
    [InlineData("Dealer;Model;Doors;VIN\nA;Van;3;", "C", "Doors=ignore", "orders A Van 1")]
    [InlineData("Dealer,Model,Qty,Status\nA,Van,1,Z1\n007,Van,2,Z9", "D", "Status=ignore", "orders A Van 1; orders 007 Van 2")]
    public void ReadRequest_IgnoredColumnThatCouldMatter_IsRefusedWithAChoiceThatSettlesIt(
        string text, string column, string choice, string lines)
    {
        Csv(text).Refused($"orders.csv, row 1, column {column}", "ambiguous", $"--column \"{choice}\"");
        Assert.Equal(lines, Csv(text, Choosing(choice)).Lines());
    }

    [Theory]
    [InlineData("Status", "Released", "Cancelled")]
    [InlineData("Statut", "Validée", "Annulée")]
    [InlineData("Status", "Open", "Törölve")]
    [InlineData("Estado", "Confirmado", "CANCELADO")]
    [InlineData("Remark", "", "On hold")]
    [InlineData("Reason for rejection", "", "Z2")]
    [InlineData("Cancelled", "no", "yes")]
    [InlineData("Released", "X", "")]
    public void ReadRequest_RowsThatMayNotBeMeantToGo_AreRefusedWithAFilterThatSettlesIt(string heading, string goes, string stays)
    {
        foreach (var (headings, cells) in new[] { ("Model,Qty", "Van,1"), ("Van", "1") })
        {
            var text = $"{heading},Dealer,{headings}\n{stays},007,{cells}\n{goes},A,{cells}";

            Csv(text).Refused("orders.csv, row 1, column A", "ambiguous", $"--only \"{heading}={goes}\"");
            Assert.Equal("orders A Van 1", Csv(text, Keeping($"{heading}={goes}")).Lines());
        }
    }

    [Theory]
    [InlineData("Dealer,Model,Qty,Town\nA,Van,1,Málaga\n007,Van,1,Bonn")]
    [InlineData("Dealer,Model,Qty,Stands at\nA,Van,1,P\n007,Van,1,P")]
    [InlineData("Dealer,Model,Qty,Line\nA,Van,1,7\n007,Van,1,8")]
    [InlineData("Dealer,Model,Qty,Status\nA,Van,1,Open\n007,Van,1,Confirmed")]
    [InlineData("Dealer,Model,Qty,Status\nA,Van,1,Z1\n007,Van,1,Z1\nTotal,,2,")]
    [InlineData("Dealer,Model,Qty,Cancelled\nA,Van,1,no\n007,Van,1,")]
    [InlineData("Dealer,Model,VIN,Doors\nA,Van,V1,3\n007,Van,V2,5")]
    [InlineData("Dealer,Model,VIN,Colour\nA,Van,,red\n007,Van,V2,blue")]
    public void ReadRequest_IgnoredColumnThatChangesNothing_IsOnlyAWarning(string text)
    {
        var result = Csv(text);

        Assert.Equal([("A", 1), ("007", 1)], result.Accepted().Orders.Select(line => (line.Destination, line.Quantity)));
        Assert.Contains("column D", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("S1 A Van 1; S4 A Van 8", "2 rows were left out for their \"Status\": \"Cancelled\" (1), \"Hold\" (1).", "status=RELEASED")]
    [InlineData("S1 A Van 1; S3 A Van 4; S4 A Van 8", "1 row was left out for its \"Status\"", "Status=Released", "Status=Hold")]
    [InlineData("S4 A Van 8", "1 row was left out for its \"Plant\": \"N\" (1).", "Status=Released", "column F=S")]
    public void ReadRequest_Filtered_CountsTheRowsLeftOutAndStillAgreesWithTheTotal(string lines, string words, params string[] only)
    {
        var result = Csv(Statuses + "Total,,,15", Keeping(only));

        Assert.Equal(lines, result.Lines());
        Assert.Contains(words, Assert.Single(result.Warnings, warning => !warning.Contains("column F", StringComparison.Ordinal)));
    }

    [Fact]
    public void ReadRequest_FilteredValueWithItsAccentWrittenAnyWay_IsKept() => Assert.Equal(
        "orders A Van 7", Csv("Dealer,Van,Statut\nA,1,Validée\nA,2,Valide\u0301e\nA,4,VALIDEE", Keeping("Statut=Validée")).Lines());

    [Theory]
    [InlineData("Status=Relased", "orders.csv", "No order is left. 4 rows were left out for their \"Status\": \"Released\" (2)")]
    [InlineData("State=Released", "orders.csv, row 1", "no column \"State\"")]
    public void ReadRequest_MistypedFilter_IsRefused(string only, string path, string words) =>
        Csv(Statuses, Keeping(only)).Refused(path, "required", words);
}
