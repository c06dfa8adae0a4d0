using System.Diagnostics.CodeAnalysis;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Units;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Planning;

/// <summary>A wave as it stood at one moment, with all that a solve needs, so that no connection is held while it runs.</summary>
internal sealed record PlanningJob(WaveRow Wave, WaveInputs Inputs, Site Site, DispatchPlanReady? Previous, Departures Departures)
{
    /// <summary>The ordered units that have an id and are on none of this wave's dispatched trips.</summary>
    public required List<UnitDelivery> OpenUnits { get; init; }

    /// <summary>Those of <see cref="OpenUnits"/> that have left in another wave.</summary>
    public required IReadOnlyList<DispatchedUnit> AlreadyDispatched { get; init; }

    /// <summary>Set where trucks have left as planned and nothing else has changed, which needs no solve.</summary>
    public Plan? Unchanged { get; private init; }

    /// <summary>For the plan of a solve.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>When the wave stood so.</summary>
    public required DateTime LoadedAt { get; init; }

    /// <summary>That of <see cref="Site"/>, which is not the wave's own where amendments have changed its places or its fleet.</summary>
    public required string SiteHash { get; init; }

    /// <summary>The trips whose ids a new plan may use again.</summary>
    public required IReadOnlyList<Trip> PublishedTrips { get; init; }

    /// <summary>The wave's orders and options with its site.</summary>
    public PlanRequest Request => Inputs.Request with { Site = Site };

    public PlanHistory? History => Previous is null && Departures.Trips.Count + Inputs.Overrides.Pins.Count == 0 ? null : new()
    {
        Previous = Inputs.Overrides.Draft ?? Previous?.Trips ?? [],
        Dispatched = Departures.Trips,
        Pinned = Inputs.Overrides.PinnedBeside(Departures.Trips),
        NextTripNumber = Wave.NextTripNumber,
    };

    public static async Task<PlanningJob> LoadAsync(UnitOfWork work, WaveRow wave)
    {
        var inputs = WaveInputs.Of(wave);
        var previous = wave.PlanId is { } planId ? await work.PlanAsync(planId) : null;
        var restored = inputs.Overrides.DraftVersion is { } version ? await work.PlanAsync(wave.WaveId, version) : null;
        var departures = await Departures.LoadAsync(work, wave);
        var open = UnitDelivery.NotOn(inputs.Request.Orders, departures.Trips);
        var gone = await work.DispatchedElsewhereAsync(wave.WaveId, open);
        var own = await work.SiteAsync(wave.SiteHash!);
        var site = AmendedSite.Of(own, inputs.Overrides);
        var job = new PlanningJob(wave, inputs, site, previous, departures)
        {
            OpenUnits = open,
            AlreadyDispatched = gone,
            LoadedAt = work.Now,
            SiteHash = ReferenceEquals(site, own) ? wave.SiteHash! : StoredJson.Hash(site),
            PublishedTrips = [.. (previous?.Trips ?? []).UnionBy(restored?.Trips ?? [], trip => trip.TripId)],
        };
        if (wave.PlannedFingerprint == wave.Fingerprint && job.PreviousWithDepartures() is { } unchanged)
        {
            return job with { Unchanged = unchanged };
        }

        var shared = await work.PlannedElsewhereAsync(wave.WaveId, Except(open, gone.Select(unit => unit.UnitId)));
        return job with
        {
            Warnings =
            [
                .. UnitWarnings.AlreadyDispatched(gone), .. UnitWarnings.PlannedElsewhere(shared),
                .. UnitWarnings.CancelledElsewhere(shared), .. inputs.Warnings,
            ],
        };
    }

    /// <summary>
    /// False if another worker was quicker, the inputs went back to those of the last plan, or the wave was deleted. Until its first
    /// plan, only its request tells a wave from a later one of the same id. Whatever else renews that sends another PlanWave.
    /// </summary>
    public bool IsWantedBy([NotNullWhen(true)] WaveRow? wave) => wave is { State: not WaveState.Planned } && wave.PlanId == Wave.PlanId
        && (wave.PlanId is not null || wave.RequestedAt == Wave.RequestedAt || wave.Fingerprint == Wave.Fingerprint);

    /// <summary>Whether a truck of another wave has taken any of the units since the job was loaded, or has been recalled.</summary>
    public async Task<bool> IsOvertakenAsync(UnitOfWork work) =>
        !(await work.DispatchedElsewhereAsync(Wave.WaveId, OpenUnits)).SequenceEqual(AlreadyDispatched);

    /// <summary>The last plan with its trips marked as pinned or gone, if that is all that has happened to its units.</summary>
    public Plan? PreviousWithDepartures()
    {
        var pinned = Inputs.Overrides.PinnedBeside(Departures.Trips).Select(trip => trip.TripId).ToHashSet();
        return Previous is not null && AlreadyDispatched.SequenceEqual(Previous.AlreadyDispatched ?? [])
            && pinned.IsSubsetOf(Previous.Trips.Select(trip => trip.TripId))
            ? Departures.Freeze(Previous with { Trips = [.. Previous.Trips.Select(Marked)] })
            : null;

        Trip Marked(Trip trip) => TripMarks.Open(trip, pinned.Contains(trip.TripId));
    }

    /// <summary>What the solver is asked: the wave's orders without the units that have left in other waves.</summary>
    public PlanRequest RequestToSolve()
    {
        var request = Request;
        var gone = AlreadyDispatched.Select(unit => unit.UnitId).ToHashSet();
        return gone.Count == 0 ? request : request with { Orders = [.. request.Orders.Select(Remainder).Where(line => line.Quantity > 0)] };

        OrderLine Remainder(OrderLine line) => WaveLines.Keeping(line, id => !gone.Contains(id));
    }

    private static List<UnitDelivery> Except(List<UnitDelivery> units, IEnumerable<string> unitIds) =>
        [.. units.ExceptBy(unitIds, unit => unit.UnitId, UnitIds.Comparer)];
}
