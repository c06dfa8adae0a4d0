using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class OrderTermsTests
{
    [Fact]
    public void ReadRequest_LateCostGiven_GoesToLinesWithADueDateAndNoneOfTheirOwn()
    {
        const string Text = "Order,Dealer,Model,Qty,Due by,Late cost\n1,A,Van,1,2030-01-08,\n2,A,Van,1,2030-01-08,0\n3,A,Van,1,,";

        var lines = Csv(Text, Departing with { LateCost = 50 }).Accepted().Orders;

        Assert.Equal([50, 0, null], lines.Select(line => line.LateCost));
    }

    [Fact]
    public void ReadRequest_HoldCostGiven_GoesToLinesThatNothingSaysMustGo()
    {
        const string Text = "Order,Dealer,Model,Qty,Due by,Priority,Hold cost\n1,A,Van,1,,,\n2,A,Van,1,,-1,\n3,A,Van,1,,,0\n"
            + "4,A,Van,1,2030-01-08,,\n5,A,Van,1,,1,\n6,A,Van,1,2030-01-08,1,7";

        var lines = Csv(Text, Departing with { HoldCost = 50 }).Accepted().Orders;

        Assert.Equal([50, 50, 0, null, null, 7], lines.Select(line => line.HoldCost));
    }

    [Fact]
    public void ReadRequest_CostOfKeepingStock_HoldsNoCar() =>
        Assert.Null(Csv("Dealer,Model,Qty,Holding cost\nA,Van,2,0.35").Accepted().Orders[0].HoldCost);

    [Fact]
    public void ReadRequest_DatesUnderReady_AreReadyTimesIfThereIsADeparture()
    {
        const string Text = "Order,Dealer,Model,Qty,Ready\n1,A,Van,2,2030-01-08\n2,A,Van,1,";

        Assert.Equal([8, null], Csv(Text).Accepted().Orders.Select(line => line.ReadyAt?.Day));
        Assert.Contains("\"Ready\"", Assert.Single(Csv(Text, new()).Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Ready at", "2030-01-08", "2030-01-09")]
    [InlineData("Late cost", "20", "30")]
    [InlineData("Hold cost", "20", "30")]
    public void ReadRequest_RowsOfOneLineDiffer_StayApartWithVinsAndAreRefusedWithout(string heading, string one, string other)
    {
        var named = Csv($"Dealer,Model,VIN,{heading}\nA,Van,V1,{one}\nA,Van,V2,{other}\nA,Van,V3,{one}");
        var counted = Csv($"Dealer,Model,Qty,{heading}\nA,Van,1,{one}\nA,Van,1,{other}");

        Assert.Equal("orders A Van 2 V1 V3; orders A Van 1 V2", named.Lines());
        Assert.Equal(("orders.csv, row 3, column D", "conflict"), (counted.Errors[0].Path, counted.Errors[0].Code));
    }

    [Fact]
    public void ReadRequest_GridWithTerms_DoesNotCountThemAsCars()
    {
        var line = Assert.Single(Csv("Dealer,Van,Late cost,Ready at\nA,2,15,2030-01-08").Accepted().Orders);

        Assert.Equal((2, 15, 8), (line.Quantity, line.LateCost, line.ReadyAt?.Day));
    }

    [Fact]
    public void ReadRequest_ColumnsThatOnlySoundLikeAReadyTime_AreIgnored() =>
        Assert.Null(Csv("Dealer,Model,Qty,Ready,Release date\nA,Van,2,yes,2024-03-01").Accepted().Orders[0].ReadyAt);
}
