using Vcvrp.Contracts;

namespace VcvrpWorker.Web.Views;

/// <summary>A plan with as much of its site as it takes to draw it. Its first depot is the site's own.</summary>
internal sealed record PlanView(
    string WaveId,
    DateTimeOffset? DepartAt,
    string? TimeZone,
    IReadOnlyList<string> Depots,
    Plan Plan,
    RouteMap Map,
    IReadOnlyList<ItemType> ItemTypes,
    IReadOnlyList<VehicleType> VehicleTypes,
    IReadOnlyDictionary<string, LoadView> Loads)
{
    public int? Version { get; init; }

    /// <summary>The ids of the site's trucks, with or without trips.</summary>
    public IReadOnlyList<string>? Trucks { get; init; }

    /// <summary>For a unit of each unassigned line.</summary>
    public IReadOnlyList<double?>? HoldCosts { get; init; }

    /// <summary>Left out of the report, where nothing can be changed.</summary>
    public SiteChoices? Choices { get; init; }

    public PlanComparison? Previous { get; init; }

    /// <summary>The plan stands for one load with no route, so its map and figures mean nothing.</summary>
    public bool? IsLoadOnly { get; init; }

    public static PlanView Of(Plan plan, string waveId, PlanRequest request)
    {
        var site = request.Site ?? throw new ArgumentException("A plan is drawn from its request's site.", nameof(request));
        var used = plan.Trips.Select(trip => trip.VehicleType).ToHashSet();
        return new(
            waveId,
            request.DepartAt,
            site.TimeZone,
            RouteMap.DepotsOf(plan, site),
            plan with { Trips = ForDrawing(plan.Trips, site) },
            RouteMap.Of(plan, site),
            site.ItemTypes,
            [.. site.VehicleTypes.Where(type => used.Contains(type.Id)).Select(PositionLayout.Complete)],
            LoadView.Of(plan, site, request.Orders))
        {
            Trucks = site.Trucks?.Select(truck => truck.Id).ToList(),
            HoldCosts = Views.HoldCosts.Of(plan.Unassigned, request.Orders),
            Choices = SiteChoices.Of(plan, site),
        };
    }

    /// <summary>
    /// Each trip names its depot and its end, so the page needs no defaults. Polylines would be most of the view, and the map has what
    /// is drawn of them.
    /// </summary>
    public static List<Trip> ForDrawing(IEnumerable<Trip> trips, Site site) =>
    [
        .. from trip in trips
           let route = TripRoute.Of(trip, site)
           select trip with { Start = route.Start, Depot = route.Depot, End = route.End, Legs = null },
    ];
}
