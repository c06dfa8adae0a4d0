namespace Vcvrp.Benchmarks;

/// <summary>What each rule of time adds to the cost of a plan.</summary>
internal static class HoursBenchmark
{
    private static readonly DateTimeOffset Monday = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));

    private static readonly OpeningHours Weekdays = new() { Days = Enum.GetValues<Weekday>()[..5], From = "08:00", To = "18:00" };

    public static void Run(double seconds)
    {
        var plain = new DealerNetwork(300, 2000).Generate();
        var hours = WithTypes(WithOpeningHours(plain), type => type with { DriverHours = new() { Preset = DriverHoursPreset.Eu } });
        var due = WithDueTimes(hours);
        (string Name, PlanRequest Request)[] cases =
        [
            ("no rules of time", plain),
            ("EU hours and opening hours", hours),
            ("and due times", due),
            ("and minutes for each unit", due = WithTypes(due, type => type with { LoadingMinutes = 20, MinutesPerUnit = 6 })),
            ("and a cost for each hour", WithTypes(due, type => type with { CostPerHour = 10 })),
        ];

        // The first solve also compiles the code.
        Bench.Search(cases[^1].Request, seconds / 2);
        Bench.Header("300 dealers", "cost", "left behind", "breaks", "rests");
        foreach (var (name, request) in cases)
        {
            var plan = Bench.Search(request, seconds);
            int Count(TripActivity pause) => plan.Trips.Sum(trip => trip.Timeline?.Count(entry => entry.Activity == pause) ?? 0);
            Bench.Row(name, $"{plan.Summary.Cost:N0}", $"{plan.Summary.UnassignedUnits}",
                $"{Count(TripActivity.Break)}", $"{Count(TripActivity.Rest)}");
        }
    }

    private static PlanRequest WithTypes(PlanRequest request, Func<VehicleType, VehicleType> change) =>
        request with { Site = request.Site! with { VehicleTypes = [.. request.Site.VehicleTypes.Select(change)] } };

    private static PlanRequest WithOpeningHours(PlanRequest request) => request with
    {
        DepartAt = Monday,
        Site = request.Site! with
        {
            TimeZone = "Europe/Berlin",
            Locations = [.. request.Site.Locations!.Select(place => place with { ServiceMinutes = 25, OpeningHours = [Weekdays] })],
        },
    };

    /// <summary>Each dealer wants its cars on the first day that a direct trip could make, or on the next.</summary>
    private static PlanRequest WithDueTimes(PlanRequest request)
    {
        var random = new Random(1);
        var dueBy = request.Site!.Locations!.ToDictionary(
            dealer => dealer.Id,
            dealer => Monday.AddHours(12).AddDays((int)(double.Hypot(dealer.X!.Value, dealer.Y!.Value) / 500) + random.Next(2)));
        return request with { Orders = [.. request.Orders.Select(line => line with { DueBy = dueBy[line.Destination] })] };
    }
}
