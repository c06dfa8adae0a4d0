using Vcvrp.Contracts;
using Vcvrp.Roads.Servers;
using Vcvrp.Roads.Storage;
using Vcvrp.Solver;

namespace Vcvrp.Roads;

/// <summary>Stands before and after the solver for sites with <see cref="Site.RoadDistances"/>. Plans may share one.</summary>
internal sealed class RoadRouter(RoadSettings settings) : IDisposable
{
    private const double ProbeSeconds = 3;

    /// <summary>A finished plan should not wait long for its drawing.</summary>
    private const double ShapeSeconds = 20;

    private readonly HttpClient http = ServerLink.CreateClient();

    public bool HasServer => settings.Url is not null;

    /// <summary>A site that has its matrix is taken as given.</summary>
    public static bool IsNeededBy(Site? site) => site is { RoadDistances: true, Matrix: null };

    /// <summary>For a request of which no trip has left.</summary>
    public Task<RoutedRequest> AddMatrixAsync(PlanRequest request, ILegStore store, CancellationToken cancellation) =>
        AddMatrixAsync(request, dispatched: [], store, cancellation);

    /// <summary>
    /// Gives a valid request the legs among its depots, its destinations and the places where its trucks start, end or are left by
    /// dispatched trips, asking only for what the store lacks. A request that needs none comes back as it is.
    /// </summary>
    /// <exception cref="RoadsUnavailableException" />
    /// <exception cref="RoadsRefusedException" />
    public async Task<RoutedRequest> AddMatrixAsync(
        PlanRequest request, IReadOnlyList<Trip> dispatched, ILegStore store, CancellationToken cancellation)
    {
        if (request.Site is not { } site || !IsNeededBy(site))
        {
            return new(request, []);
        }

        var fleet = new FleetPlaces(site, dispatched);
        var visited = request.Orders.Select(line => line.Destination).Concat(fleet.All).ToHashSet();
        if (site.Locations!.Count > RequestLimits.MaxMatrixLocations)
        {
            site = site with { Locations = [.. site.Locations.Where(place => visited.Contains(place.Id))] };
        }

        // A wave whose orders are all cancelled need not wait for a server.
        var wanted = request.Orders.Count > 0 ? visited : [site.Depot];
        var (matrix, warnings) = await MatrixAsync(site, fleet, place => wanted.Contains(place.Id), store, cancellation);
        var profile = RoadProfile.Of(settings, VehicleSize.Of(site.VehicleTypes));
        return new(request with { Site = site with { Matrix = matrix } }, warnings, profile);
    }

    /// <summary>The matrix of a valid site, with null for the legs of the places that are not wanted.</summary>
    /// <exception cref="RoadsUnavailableException" />
    /// <exception cref="RoadsRefusedException" />
    public Task<(TravelMatrix Matrix, IReadOnlyList<string> Warnings)> MatrixAsync(
        Site site, Func<Location, bool> isWanted, ILegStore store, CancellationToken cancellation) =>
        MatrixAsync(site, new FleetPlaces(site, dispatched: []), isWanted, store, cancellation);

    /// <summary>
    /// Gives the plan the request's warnings, and its trips their legs. Dispatched trips stay as they are. A server that fails here
    /// costs only polylines, with a warning.
    /// </summary>
    public async Task<Plan> AddLegsAsync(RoutedRequest routed, Plan plan, ILegStore store, CancellationToken cancellation)
    {
        if (routed is not { Profile: { } profile, Request.Site: { } site })
        {
            return plan;
        }

        var legs = new DrivenLegs(site);
        var server = Server(VehicleSize.Of(site.VehicleTypes), ShapeSeconds, Math.Min(1, settings.Retries));
        var shapes = new ShapeFinder(server, store, profile, settings);
        await shapes.FindAsync(plan.Trips.Where(trip => !trip.Dispatched).SelectMany(legs.Of).Select(legs.Ends), cancellation);
        return plan with
        {
            Trips = [.. plan.Trips.Select(trip => trip.Dispatched ? trip : trip with { Legs = [.. legs.Of(trip).Select(Drawn)] })],
            Warnings = [.. routed.Warnings, .. plan.Warnings, .. shapes.Warning is { } warning ? [warning] : Array.Empty<string>()],
        };

        TripLeg Drawn(TripLeg leg) => leg with { Polyline = shapes.PolylineOf(legs.Ends(leg)) };
    }

    /// <summary>One cheap request, tried once.</summary>
    /// <exception cref="RoadsUnavailableException" />
    /// <exception cref="RoadsRefusedException" />
    public Task ProbeAsync(CancellationToken cancellation) =>
        Server(VehicleSize.Default, ProbeSeconds, retries: 0).ProbeAsync(cancellation);

    public void Dispose() => http.Dispose();

    private async Task<(TravelMatrix Matrix, IReadOnlyList<string> Warnings)> MatrixAsync(
        Site site, FleetPlaces fleet, Func<Location, bool> isWanted, ILegStore store, CancellationToken cancellation)
    {
        var locations = site.Locations!;
        if (locations.Count > RequestLimits.MaxMatrixLocations)
        {
            throw new RoadsRefusedException(
                $"Legs by road are needed among {locations.Count:N0} places; the limit is {RequestLimits.MaxMatrixLocations:N0}. "
                + "Plan fewer at once, or without roadDistances.");
        }

        var vehicle = VehicleSize.Of(site.VehicleTypes);
        List<Location> depots = [.. fleet.Depots.Select(id => locations.First(place => place.Id == id))];
        var server = Server(vehicle, settings.TimeoutSeconds, settings.Retries);
        var found = new LegFinder(server, store, RoadProfile.Of(settings, vehicle), settings);
        List<Location> places = locations.Any(place => place.Id != site.Depot && isWanted(place)) ? [.. locations.Where(isWanted)] : [];
        if (places.Count > 0)
        {
            await found.FindAsync(depots, places.Where(place => fleet.TruckStarts.Contains(place.Id)), places, cancellation);
        }

        var points = locations.Select(place => isWanted(place) ? GeoPoint.Of(place) : (GeoPoint?)null).ToArray();
        var noLegs = new double?[points.Length];
        return (
            new() { Distances = Table(leg => leg.Kilometres), Minutes = Table(leg => leg.Minutes) },
            [
                .. RoadWarnings.OfPlaces(fleet, depots, places, found, settings.FarSnapMetres),
                .. RoadWarnings.OfVehicles(site.VehicleTypes, settings.Kind),
            ]);

        double?[][] Table(Func<RoadLeg, double?> figure) => Array.ConvertAll(
            points,
            from => from is null ? noLegs : Array.ConvertAll(points, to => to is null ? null : figure(found.Leg(from.Value, to.Value))));
    }

    private IRoutingServer Server(VehicleSize vehicle, double seconds, int retries)
    {
        var link = new ServerLink(http, settings, TimeSpan.FromSeconds(Math.Min(seconds, settings.TimeoutSeconds)), retries);
        return settings.Kind == ServerKind.Osrm ? new OsrmServer(link) : new ValhallaServer(link, vehicle);
    }
}
