namespace Vcvrp.Files.Tests.Export;

public sealed class PlanQualityTests
{
    private const string AsMuch = "delivers as much with no more vehicles";

    [Theory]
    [InlineData(1000, 0, true, false, false, "Best possible", "No plan is better.")]
    [InlineData(1000, 0, true, true, true, "Best possible", "No plan that keeps the dispatched and pinned trips is better.")]
    [InlineData(1000, 0, false, false, false, "Near the cheapest", $"No plan that {AsMuch} saves anything.")]
    [InlineData(987.9, 0.0121, false, false, false, "Near the cheapest", $"No plan that {AsMuch} saves over 1.3%.")]
    [InlineData(950, 0.05, false, false, true, "Near the cheapest", $"No plan that keeps the pinned trips and {AsMuch} saves over 5.0%.")]
    [InlineData(250.9, 0.7491, false, true, false, "Best found", $"No plan that keeps the dispatched trips and {AsMuch} costs under 250.")]
    [InlineData(9.999, 0.99, false, false, false, "Best found", $"No plan that {AsMuch} costs under 9.99.")]
    public void Of_Plan_ClaimsNoMoreThanIsProven(
        double bound, double gap, bool optimal, bool dispatched, bool pinned, string verdict, string proof)
    {
        var trip = new Trip
        {
            TripId = "T1",
            VehicleType = "carrier",
            Distance = 1000,
            Cost = 1000,
            Stops = [],
            Load = [],
            Dispatched = dispatched,
        };
        var plan = new Plan
        {
            Summary = new()
            {
                Vehicles = 2,
                VehiclesByType = new Dictionary<string, int>(),
                Distance = 1000,
                Cost = 1000,
                Units = 0,
                UnassignedUnits = 0,
                LowerBound = bound,
                Gap = gap,
                Optimal = optimal,
            },
            Trips = [trip, trip with { TripId = "T2", Dispatched = false, Pinned = pinned }],
            Unassigned = [],
            Warnings = [],
        };

        var rows = SummaryTable.Of(plan, site: null).Rows.ToDictionary(row => (string)row[0]!, row => row[1]);

        Assert.Equal((verdict, bound, optimal), (rows["Quality"], rows["Lower bound"], rows["Proven optimal"]));
        Assert.StartsWith(proof, (string)rows["What is proven"]!, StringComparison.Ordinal);
    }
}
