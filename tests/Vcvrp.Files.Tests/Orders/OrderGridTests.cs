using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class OrderGridTests
{
    [Theory]
    [InlineData(
        "Dealer,Van,Coupé\nA,2,\nTotal Autos Sud,3,2", "orders A Van 2; orders Total Autos Sud Van 3; orders Total Autos Sud Coupé 2")]
    [InlineData("Dealer,Van\nTotal Autos Sud,3\nA,2\nTotal,5", "orders Total Autos Sud Van 3; orders A Van 2")]
    [InlineData("Model,A,Total Autos Sud,Total\nVan,2,3,5", "orders A Van 2; orders Total Autos Sud Van 3")]
    [InlineData("Dealer,Van,Pickup\nA,2,30", "orders A Van 2; orders A Pickup 30")]
    public void ReadRequest_NameThatTheSiteLacks_KeepsItsUnits(string text, string lines)
    {
        var result = Csv(text);

        Assert.Equal(lines, result.Lines());
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("Dealer,Van\nA,2\nNorth Total,2\n007,3\nSouth Total,3\nGrand Total,5", 2, "was taken for a sum, and")]
    [InlineData("Dealer,Van\nTotal Europe,5\nTotal North,2\nA,2\nTotal South,3\n007,3", 3, "was taken for a sum, and")]
    [InlineData("Dealer,Van,Total cars\nA,2,2\n007,3,3", 1, "was taken for a sum, and")]
    [InlineData("Dealer,Van\nA,2\n007,3\nRazem,9", 1, "though it does not add up")]
    [InlineData("Dealer,Van,Postcode\nA,2,69001\n007,3,13001", 1, "\"Postcode\" is not a known column")]
    [InlineData("Dealer,Van,Irányítószám\nA,2,1051\n007,3,4024", 1, "is not a known column")]
    [InlineData("Dealer,Van,Week,Area,North\nA,2,7,01,48.5\n007,3,7,02,49", 3, "is not a known column")]
    public void ReadRequest_NumbersThatAreNoOrders_AreLeftOutWithAWarning(string text, int warnings, string words)
    {
        var result = Csv(text);

        Assert.Equal(("orders A Van 2; orders 007 Van 3", warnings), (result.Lines(), result.Warnings.Count));
        Assert.All(result.Warnings, warning => Assert.Contains(words, warning, StringComparison.Ordinal));
    }
}
