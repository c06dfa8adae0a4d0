namespace Vcvrp.Solver.Timing;

/// <summary>
/// Schedules a vehicle's trips as one itinerary, so that the driver's hours run on. The exact method grows too slow with the stops to
/// be asked about every duty, so a long one is judged greedily. Any thread may ask.
/// </summary>
/// <param name="demands">How many the problem has.</param>
/// <param name="mostDelay">How much later a duty may end, to cost less, than if it set off at once.</param>
internal sealed class DutyScheduler(int demands, long mostDelay)
{
    private const int MostDemandsToPriceExactly = 12;
    private const int MostStopsToJudgeExactly = 12;
    private const int MostStopsToWriteExactly = 48;

    [ThreadStatic]
    private static ExactSchedule? exact;

    private readonly VerdictCache cache = new(demands);

    /// <summary>Long duties that only the exact method finds lawful. It is filled before any thread reads it.</summary>
    private readonly Dictionary<ulong, TimeVerdict> inherited = [];

    private static ExactSchedule Exact => exact ??= new();

    /// <param name="duty">Its work.</param>
    /// <param name="rules">Of its vehicle.</param>
    /// <param name="key">The same only for the same vehicle and work.</param>
    public TimeVerdict Judge(Itinerary duty, TimeRules rules, ulong key) =>
        cache.TryGet(key, out var known) ? known : cache.Add(key, inherited.TryGetValue(key, out known) ? known : Judge(duty, rules));

    /// <summary>Judges a duty of the last plan exactly, so that a replan never loses it for its length alone.</summary>
    public void Inherit(Itinerary duty, TimeRules rules, ulong key)
    {
        if (Exact.Find(duty, rules, ScheduleGoal.EarliestEnd) is { } end)
        {
            inherited[key] = cache.Add(key, new TimeVerdict(TimeWarp: 0, end.Cost(rules)));
        }
    }

    /// <summary>It costs no more than <see cref="Judge(Itinerary, TimeRules, ulong)"/> says; null if none is lawful.</summary>
    public Schedule? Schedule(Itinerary duty, TimeRules rules)
    {
        var lawful = GreedyDutySchedule.Of(duty, rules, recordsSteps: true)
            ?? Exact.Find(duty, rules, ScheduleGoal.EarliestEnd with { RecordsSteps = true });
        if (lawful is not { } first)
        {
            return null;
        }

        var goal = Improving(first, rules) with { MinimisesDuration = true, RecordsSteps = true };
        var best = (duty.Stops.Length <= MostStopsToWriteExactly ? Exact.Find(duty, rules, goal) : null) ?? first;
        return Timing.Schedule.OfDuty(best, duty, rules);
    }

    private TimeVerdict Judge(Itinerary duty, TimeRules rules)
    {
        var isShort = duty.Stops.Length <= MostStopsToJudgeExactly;
        var isTiny = demands <= MostDemandsToPriceExactly && duty.Stops.Length <= 2 * MostStopsToJudgeExactly;
        var lawful = GreedyDutySchedule.Of(duty, rules) ?? (isShort || isTiny ? Exact.Find(duty, rules, ScheduleGoal.EarliestEnd) : null);
        if (lawful is not { } end)
        {
            return new TimeVerdict(TimeWarp: 1, Cost: 0);
        }

        var cheapest = isTiny && end.Cost(rules) > 0 ? Exact.Find(duty, rules, Improving(end, rules)) : null;
        return new TimeVerdict(TimeWarp: 0, (cheapest ?? end).Cost(rules));
    }

    private ScheduleGoal Improving(in DriverLabel end, TimeRules rules) =>
        new(end.Now.Time + (end.Cost(rules) > 0 ? mostDelay : 0), end.Cost(rules));
}
