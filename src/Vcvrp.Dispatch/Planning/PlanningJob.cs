using Vcvrp.Contracts;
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

    /// <summary>The wave's orders and options with its site.</summary>
    public PlanRequest Request => Inputs.Request with { Site = Site };

    public PlanHistory? History => Previous is null
        ? null
        : new() { Previous = Previous.Trips, Dispatched = Departures.Trips, NextTripNumber = Wave.NextTripNumber };

    public static async Task<PlanningJob> LoadAsync(UnitOfWork work, WaveRow wave)
    {
        var inputs = WaveInputs.Of(wave);
        var previous = wave.PlanId is { } planId ? await work.PlanAsync(planId) : null;
        var departures = await Departures.LoadAsync(work, wave);
        var open = Except(UnitDelivery.Of(inputs.Request.Orders), UnitDelivery.Of(departures.Trips).Select(unit => unit.UnitId));
        var gone = await DispatchedElsewhereAsync(work, wave.WaveId, open);
        var job = new PlanningJob(wave, inputs, await work.SiteAsync(wave.SiteHash!), previous, departures)
        {
            OpenUnits = open,
            AlreadyDispatched = gone,
        };
        if (wave.PlannedFingerprint == wave.Fingerprint && job.PreviousWithDepartures() is { } unchanged)
        {
            return job with { Unchanged = unchanged };
        }

        var shared = await work.PlannedElsewhereAsync(wave.WaveId, Except(open, gone.Select(unit => unit.UnitId)));
        return job with
        {
            Warnings = [.. UnitWarnings.AlreadyDispatched(gone), .. UnitWarnings.PlannedElsewhere(shared), .. inputs.Warnings],
        };
    }

    /// <summary>Whether a truck of another wave has taken any of the units since the job was loaded.</summary>
    public async Task<bool> IsOvertakenAsync(UnitOfWork work) =>
        (await DispatchedElsewhereAsync(work, Wave.WaveId, OpenUnits)).Except(AlreadyDispatched).Any();

    /// <summary>The last plan with the trips that have left frozen, if that is all that has happened to its units.</summary>
    public Plan? PreviousWithDepartures() =>
        Previous is not null && AlreadyDispatched.SequenceEqual(Previous.AlreadyDispatched ?? []) ? Departures.Freeze(Previous) : null;

    /// <summary>What the solver is asked: the wave's orders without the units that have left in other waves.</summary>
    public PlanRequest RequestToSolve()
    {
        var request = Request;
        var gone = AlreadyDispatched.Select(unit => unit.UnitId).ToHashSet();
        return gone.Count == 0 ? request : request with { Orders = [.. request.Orders.Select(Remainder).Where(line => line.Quantity > 0)] };

        OrderLine Remainder(OrderLine line) =>
            line.UnitIds?.Where(id => !gone.Contains(id)).ToList() is { } ids && ids.Count < line.UnitIds.Count
                ? line with { UnitIds = ids, Quantity = ids.Count }
                : line;
    }

    private static async Task<List<DispatchedUnit>> DispatchedElsewhereAsync(UnitOfWork work, string waveId, List<UnitDelivery> units) =>
        (await work.DispatchedAsync(units)).FindAll(unit => unit.WaveId != waveId);

    private static List<UnitDelivery> Except(List<UnitDelivery> units, IEnumerable<string> unitIds) =>
        [.. units.ExceptBy(unitIds, unit => unit.UnitId, UnitIds.Comparer)];
}
