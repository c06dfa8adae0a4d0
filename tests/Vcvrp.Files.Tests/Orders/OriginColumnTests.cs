using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class OriginColumnTests
{
    private static readonly InputFile TwoDepots = Text("site.json", """
        {"depot": "P", "depots": ["0200"], "itemTypes": [{"id": "Van"}], "vehicleTypes": [{"id": "rig", "maxItems": 4}],
         "locations": [{"id": "P", "x": 0, "y": 0}, {"id": "0200", "name": "Málaga", "x": 9, "y": 0},
           {"id": "A", "name": "Málaga", "x": 9, "y": 1}]}
        """);

    [Theory]
    [InlineData("Origin", "0200")]
    [InlineData("Compound", "200")]
    [InlineData("Pick-up location", "MALAGA")]
    [InlineData("发货地 (From)", "Málaga")]
    public void ReadRequest_SeveralDepots_FindsTheOriginByHeadingAndName(string heading, string origin)
    {
        var result = Read($"Order,Dealer,Model,Qty,{heading}\n1,A,Van,1,{origin}\n2,A,Van,1,p\n3,A,Van,1,");

        Assert.Equal(["0200", "P", null], result.Accepted().Orders.Select(line => line.Origin));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("Origin", "Japan")]
    [InlineData("From", "Werk Nord")]
    [InlineData("Plant", "1000")]
    public void ReadRequest_OneDepot_IgnoresAnyOtherOriginWithAWarning(string heading, string origin)
    {
        var result = Csv($"Dealer,Model,Qty,{heading}\nA,Van,1,{origin}\nA,Van,2,P");

        Assert.Equal(("orders A Van 3", null), (result.Lines(), result.Value!.Orders[0].Origin));
        Assert.Contains("the site has one depot", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ReadRequest_OneDepotNamedOrLeftOut_IsTheSameLineWithNoWarning()
    {
        var result = Csv("Dealer,Model,Qty,Origin\nA,Van,1,p\nA,Van,2,");

        Assert.Equal(("orders A Van 3", null), (result.Lines(), result.Value!.Orders[0].Origin));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void ReadRequest_OneDepotAndCarsThatStandAtDealers_IsRefused() =>
        Csv("Dealer,Model,Qty,From\nA,Van,1,007").Refused("orders.csv, row 1, column D", "ambiguous", "to the site's depots");

    [Fact]
    public void ReadRequest_CountryBesideCompound_TakesTheColumnThatHoldsDepots()
    {
        var result = Read("Dealer,Model,Qty,Origin,Compound\nA,Van,1,Japan,0200");

        Assert.Equal("0200", result.Accepted().Orders[0].Origin);
        Assert.Contains("since \"Compound\" is the Origin column", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Origin\nA,Van,1,Japan", "D", "the site's depots are \"P\", \"0200\"", "Origin=ignore", null)]
    [InlineData("Stands at\nA,Van,1,0200", "D", "holds the site's depots", "Stands at=origin", "0200")]
    [InlineData("Yard location\nA,Van,1,0200", "D", "holds the site's depots", "Yard location=origin", "0200")]
    [InlineData("Plant,Compound\nA,Van,1,P,0200", "E", "Say which counts", "Compound=origin", "0200")]
    public void ReadRequest_OriginInDoubt_IsRefusedUntilChosen(string rest, string column, string words, string choice, string? origin)
    {
        Read($"Dealer,Model,Qty,{rest}").Refused($"orders.csv, row 1, column {column}", "ambiguous", words);
        Assert.Equal(origin, Read($"Dealer,Model,Qty,{rest}", Choosing(choice)).Accepted().Orders[0].Origin);
    }

    [Theory]
    [InlineData("Quay")]
    [InlineData("")]
    public void ReadRequest_NamedCarAtNoDepot_IsRefusedInItsCell(string origin) => Assert.Equal(
        "orders.csv, row 3, column D", Assert.Single(Read($"Dealer,Model,VIN,Origin\nA,Van,V1,P\nA,Van,V2,{origin}").Errors).Path);

    [Fact]
    public void ReadRequest_OneLineAtTwoDepots_StaysApartWithVinsAndIsRefusedWithout()
    {
        Assert.Equal(
            "orders A Van 2 V1 V3; orders A Van 1 V2", Read("Dealer,Model,VIN,Origin\nA,Van,V1,P\nA,Van,V2,200\nA,Van,V3,p").Lines());
        Read("Dealer,Model,Qty,Origin\nA,Van,1,P\nA,Van,1,200").Refused("orders.csv, row 3, column D", "conflict", "differs from row 2");
    }

    [Fact]
    public void ReadRequest_GridWithNumberedDepots_DoesNotCountThemAsCars()
    {
        var line = Assert.Single(Read("Dealer,Van,Depot\nA,30,200").Accepted().Orders);

        Assert.Equal((30, "0200"), (line.Quantity, line.Origin));
    }

    [Fact]
    public void ReadRequest_StoredSite_GivesOriginsOnlyIfItsNamesAreKnown()
    {
        var (orders, stored) = (Text("orders.csv", "Dealer,Model,Qty,Origin\nA,Van,1,Malaga"), Departing with { SiteId = "s" });
        var names = KnownIds.NamesOf(RequestFiles.ReadSite(TwoDepots).Accepted());

        var (known, unknown) =
            (RequestFiles.ReadRequest(orders, null, stored with { StoredSite = names }), RequestFiles.ReadRequest(orders, null, stored));

        Assert.Equal(("0200", null), (known.Accepted().Orders[0].Origin, unknown.Accepted().Orders[0].Origin));
        Assert.Contains("--column \"Origin=origin\"", Assert.Single(unknown.Warnings), StringComparison.Ordinal);
    }

    private static ReadResult<PlanRequest> Read(string csv, RequestDefaults? defaults = null) =>
        RequestFiles.ReadRequest(Text("orders.csv", csv), TwoDepots, defaults ?? Departing);
}
