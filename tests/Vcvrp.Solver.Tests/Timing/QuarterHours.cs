namespace Vcvrp.Solver.Tests.Timing;

/// <summary>
/// Tries everything that a driver could do in each quarter of an hour: drive, work or pause. Uses none of the solver.
/// All times are whole quarters, counted from the departure.
/// </summary>
/// <param name="type">With its driver's hours written out in full.</param>
/// <param name="jobs">Loading and each unloading, of each trip, and a job of no length for the end of the last.</param>
internal sealed class QuarterHours(VehicleType type, QuarterHours.Job[] jobs)
{
    private const int Unlimited = 10_000;

    private readonly int beforeBreak = Quarters(type.DriverHours?.DrivingMinutesBeforeBreak);
    private readonly int breakLength = Quarters(type.DriverHours?.BreakMinutes);
    private readonly int dailyDriving = Quarters(type.DriverHours?.DailyDrivingMinutes);
    private readonly int dailySpan = Quarters(type.DriverHours?.DailySpanMinutes);
    private readonly int restLength = Quarters(type.DriverHours?.RestMinutes);
    private readonly int maxDuration = Quarters(type.MaxMinutes);
    private readonly bool workCounts = type.DriverHours?.WorkCountsAsBreak == true;
    private Dictionary<Driver, double>[] layers = [];
    private int[] latestStarts = [];
    private (double Cost, int End)? best;

    /// <summary>The least cost of hours and lateness of any lawful trip that ends by then, and the earliest end at that cost.</summary>
    public (double Cost, int End)? Cheapest(int latestEnd, int firstStart = 0, int lastStart = int.MaxValue)
    {
        layers = [.. Enumerable.Range(0, latestEnd + 1).Select(_ => new Dictionary<Driver, double>())];
        best = null;

        // A driver who could not meet these even with no pause need not be followed.
        latestStarts = new int[jobs.Length];
        for (var (job, latest) = (jobs.Length - 1, latestEnd); job >= 0; latest = latestStarts[job] - jobs[job--].Drive)
        {
            var (starts, own) = (Enumerable.Range(0, Math.Max(0, latest - jobs[job].Work + 1)), jobs[job]);
            latestStarts[job] = starts.LastOrDefault(start => own.CostOfStart(start) is not null, -1);
        }

        for (var now = firstStart; now <= latestEnd; now++)
        {
            if (now <= lastStart)
            {
                Move(default, now, 0);
            }

            foreach (var (driver, cost) in layers[now])
            {
                Move(driver, now, cost);
            }
        }

        return best;
    }

    private static int Quarters(double? minutes) => (int?)(minutes / 15) ?? Unlimited;

    /// <summary>What no limit looks at is not counted, or there would be too many states.</summary>
    private static int Count(int soFar, int more, int limit) => limit == Unlimited ? 0 : Math.Min(soFar + more, limit + 1);

    private void Move(Driver driver, int now, double cost)
    {
        var job = jobs[driver.Job];
        if (cost >= best?.Cost - 1e-9 || now + job.Drive - driver.Driven > latestStarts[driver.Job])
        {
            return;
        }

        if (driver.Job == jobs.Length - 1 && driver.Driven == job.Drive)
        {
            best = (cost, now);
            return;
        }

        if (driver.Job > 0 || driver.Driven > 0)
        {
            var isPaid = !job.FollowsUnpaidPause || driver.Driven > 0;
            Reach(Passed(driver, 1) with { Paused = Count(driver.Paused, 1, restLength) }, now, 1, cost, isPaid);
        }

        if (driver.Driven < job.Drive)
        {
            var (sinceBreak, today) = (Count(driver.SinceBreak, 1, beforeBreak), Count(driver.Today, 1, dailyDriving));
            var next = Passed(driver, 1) with { Driven = driver.Driven + 1, SinceBreak = sinceBreak, Today = today, Paused = 0, Idle = 0 };
            if (sinceBreak <= beforeBreak && today <= dailyDriving && next.Span <= dailySpan)
            {
                Reach(next, now, 1, cost);
            }
        }
        else if (job.CostOfStart(now) is { } lateCost && Passed(driver, job.Work) is var next && next.Span <= dailySpan)
        {
            next = next with { Job = driver.Job + 1, Driven = 0, Paused = 0, Idle = workCounts ? next.Idle : 0 };
            next = job.RestsDriver ? next with { SinceBreak = 0, Today = 0, Span = 0 } : next;
            Reach(next, now, job.Work, cost + lateCost);
        }
    }

    private void Reach(Driver driver, int from, int length, double cost, bool isPaid = true)
    {
        driver = driver.Paused >= restLength ? driver with { SinceBreak = 0, Today = 0, Span = 0, Paused = restLength, Idle = 0 }
            : driver.Idle >= breakLength || driver.SinceBreak == 0 ? driver with { SinceBreak = 0, Idle = 0 }
            : driver;
        cost += isPaid ? (type.CostPerHour ?? 0) * length / 4 : 0;
        if (length == 0)
        {
            Move(driver, from, cost);
        }
        else if (driver.Duration <= maxDuration && from + length < layers.Length
            && cost < layers[from + length].GetValueOrDefault(driver, double.MaxValue))
        {
            layers[from + length][driver] = cost;
        }
    }

    private Driver Passed(Driver driver, int length) => driver with
    {
        Span = Count(driver.Span, length, dailySpan),
        Idle = Count(driver.Idle, length, breakLength),
        Duration = Count(driver.Duration, length, maxDuration),
    };

    /// <param name="Drive">Before it.</param>
    /// <param name="Work">Its length.</param>
    /// <param name="CostOfStart">Null for a time at which it may not start.</param>
    /// <param name="FollowsUnpaidPause">It begins a truck's next trip, which need not set off at once.</param>
    /// <param name="RestsDriver">As no job lawfully does, to show that hours running on from trip to trip matter.</param>
    internal sealed record Job(
        int Drive, int Work, Func<int, double?> CostOfStart, bool FollowsUnpaidPause = false, bool RestsDriver = false);

    /// <param name="Job">The next one.</param>
    /// <param name="Driven">On the way to it.</param>
    /// <param name="SinceBreak">Driving.</param>
    /// <param name="Today">Driving.</param>
    /// <param name="Span">Since the day began.</param>
    /// <param name="Paused">Since the last driving or work.</param>
    /// <param name="Idle">What counts towards a break.</param>
    /// <param name="Duration">Since the first trip began.</param>
    private readonly record struct Driver(int Job, int Driven, int SinceBreak, int Today, int Span, int Paused, int Idle, int Duration);
}
