using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Units;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Amending;

/// <summary>A wave as an amendment would leave it. Each of its parts works on this, and nothing is stored until all have.</summary>
internal sealed class ProposedWave
{
    private WaveInputs? inputs;

    public required UnitOfWork Work { get; init; }

    /// <summary>As it is stored, with its batches.</summary>
    public required WaveRow Row { get; init; }

    public required DispatchPlanReady? NewestPlan { get; init; }

    public required WaveOverrides Overrides { get; set; }

    /// <summary>Before the overrides.</summary>
    public required WaveSite Site { get; set; }

    public bool ChangesSite { get; set; }

    public required List<Trip> Dispatched { get; init; }

    /// <summary>The trips that have not left, in the plan's order.</summary>
    public required List<Trip> Trips { get; set; }

    public List<string> RecalledTrips { get; } = [];

    /// <summary>Those of a recall that is undone.</summary>
    public List<Departure> Departures { get; } = [];

    public List<string> Changes { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<RequestError> Errors { get; } = [];

    public WaveInputs Inputs => inputs = ReferenceEquals(inputs?.Overrides, Overrides) ? inputs! : WaveInputs.Of(Row, Overrides);

    public PlanRequest Request => Inputs.RequestOn(Site.Site);

    public static async Task<ProposedWave> LoadAsync(UnitOfWork work, WaveRow wave)
    {
        var overrides = WaveOverrides.Of(wave);
        var plan = wave.PlanId is { } planId ? await work.PlanAsync(planId) : null;
        var dispatched = (await Planning.Departures.LoadAsync(work, wave)).Trips;
        var pins = overrides.PinnedBeside(dispatched);
        var pinned = pins.Select(trip => trip.TripId).ToHashSet();
        var open = (overrides.Draft ?? plan?.Trips ?? []).ExceptBy(dispatched.Select(trip => trip.TripId), trip => trip.TripId)
            .UnionBy(pins, trip => trip.TripId);
        return new()
        {
            Work = work,
            Row = wave,
            NewestPlan = plan,
            Overrides = overrides,
            Site = await WaveSite.PinnedAsync(work, wave),
            Dispatched = [.. dispatched],
            Trips = [.. open.Select(trip => TripMarks.Open(trip, pinned.Contains(trip.TripId)))],
        };
    }

    public void Refuse(string path, string code, string message)
    {
        if (Errors.Count < RequestLimits.MaxErrors)
        {
            Errors.Add(new(path, code, message));
        }
    }

    /// <summary>The lines less the units that have left in other waves.</summary>
    public async Task<List<WaveLine>> StillToDeliverAsync(List<WaveLine> lines)
    {
        var units = UnitDelivery.NotOn(lines.Select(line => line.Order), Dispatched);
        var gone = await Work.DispatchedElsewhereAsync(Row.WaveId, units);
        return WaveLines.Without(lines, gone.ConvertAll(unit => new WithdrawnUnits(default, 1, unit.UnitId)));
    }
}
