using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Waves;

/// <summary>What a wave's amendments amount to. It is laid over whatever the batches and the site say, so it outlasts them.</summary>
internal sealed record WaveOverrides
{
    public static WaveOverrides None { get; } = new();

    /// <summary>The ordinal of the latest amendment that takes a solve. One that only pins trips does not.</summary>
    public int SolvedAnewAt { get; init; }

    public DateTimeOffset? DepartAt { get; init; }

    /// <summary>The wave's site is an amendment's, and batches no longer change it.</summary>
    public bool ReplacesSite { get; init; }

    public IReadOnlyList<Location> Locations { get; init; } = [];

    public IReadOnlyList<Road> Roads { get; init; } = [];

    public IReadOnlyList<DestinationCorrection> Corrections { get; init; } = [];

    public IReadOnlyDictionary<string, int> Available { get; init; } = new Dictionary<string, int>();

    public IReadOnlyList<string> TrucksOut { get; init; } = [];

    public IReadOnlyList<WithdrawnUnits> Cancelled { get; init; } = [];

    public IReadOnlyList<CarriedOut> CarriedOut { get; init; } = [];

    /// <summary>Each truck's in the order made. A pin stays while its trip is dispatched, so that a recall finds it there.</summary>
    public IReadOnlyList<Pin> Pins { get; init; } = [];

    /// <summary>Messages that would dispatch a recalled trip again if they were delivered twice.</summary>
    public IReadOnlyList<TripDispatched> Recalled { get; init; } = [];

    /// <summary>The trips as amendments have left them since the newest plan. The next solve starts from these.</summary>
    public IReadOnlyList<Trip>? Draft { get; init; }

    /// <summary>The version that an undo has gone back to, whose trips get their ids back.</summary>
    public int? DraftVersion { get; init; }

    /// <summary>The reader's, of the latest amendment.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public static WaveOverrides Of(WaveRow wave) => Read(wave.Overrides);

    public static WaveOverrides Read(string? stored) => stored is null ? None : StoredJson.ReadOwn<WaveOverrides>(stored);

    /// <summary>The pinned trips that have not left.</summary>
    public List<Trip> PinnedBeside(IEnumerable<Trip> dispatched) =>
        [.. Pins.Select(pin => pin.Trip).ExceptBy(dispatched.Select(trip => trip.TripId), trip => trip.TripId)];

    /// <summary>With one more correction. What was withdrawn under the wrong name stays withdrawn under the right one.</summary>
    public WaveOverrides Correcting(DestinationCorrection correction)
    {
        var earlier = Corrections.Where(known => known.From != correction.From)
            .Select(known => known.To == correction.From ? known with { To = correction.To } : known);
        var next = this with { Corrections = [.. earlier, correction] };
        return next with
        {
            Cancelled = next.Corrected(Cancelled),
            CarriedOut = [.. CarriedOut.Select(carried => carried with { Units = next.Corrected(carried.Units) })],
        };
    }

    /// <summary>The units with their destinations as this wave reads them.</summary>
    public List<WithdrawnUnits> Corrected(IEnumerable<WithdrawnUnits> units) =>
    [
        .. units.Select(part => Corrections.FirstOrDefault(correction => correction.From == part.Line.Destination) is { To: var to }
            ? part with { Line = part.Line with { Destination = to } }
            : part),
    ];

    /// <summary>What is left once a plan is out: no draft, and no pin that it has freed.</summary>
    public WaveOverrides After(Plan plan)
    {
        var kept = plan.Trips.Where(trip => trip.Pinned == true || trip.Dispatched).Select(trip => trip.TripId).ToHashSet();
        return this with
        {
            Pins = [.. Pins.Where(pin => kept.Contains(pin.Trip.TripId)).Select(pin => new Pin(pin.Trip))],
            Draft = null,
            DraftVersion = null,
        };
    }
}

/// <summary>A pinned trip.</summary>
internal sealed record Pin(Trip Trip)
{
    /// <summary>The id that it has in the newest plan, where a move has given it another.</summary>
    public string? Replaces { get; init; }
}

/// <summary>Units that have left for another wave.</summary>
/// <param name="WaveId">That wave.</param>
/// <param name="BatchId">The batch that they are in there.</param>
/// <param name="Units">What is taken out of this wave's own batches, and out of <paramref name="CarriedBatches"/>.</param>
/// <param name="CarriedBatches">Those that had been carried into this wave by then. A later one may bring the same units back.</param>
internal sealed record CarriedOut(string WaveId, string BatchId, IReadOnlyList<WithdrawnUnits> Units, IReadOnlyList<string> CarriedBatches);
