namespace Vcvrp.Cases;

/// <summary>Keeps a law by pausing whenever a limit is reached. Uses none of the solver. Times are minutes after the departure.</summary>
internal sealed class PlantedDriver(DriverHoursPreset? preset, double start)
{
    private const double NoLimit = double.PositiveInfinity;

    // Work never counts as a break here, which is on the safe side where the law lets it.
    private readonly Law law = preset switch
    {
        DriverHoursPreset.Eu => new(BeforeBreak: 270, Break: 45, DailyDriving: 540, DailySpan: 780, Rest: 660),
        DriverHoursPreset.Us => new(BeforeBreak: 480, Break: 30, DailyDriving: 660, DailySpan: 840, Rest: 600),
        DriverHoursPreset.Cn => new(BeforeBreak: 240, Break: 20, NoLimit, NoLimit, Rest: 480),
        _ => new(NoLimit, Break: 0, NoLimit, NoLimit, Rest: 0),
    };

    private double sinceBreak;
    private double today;
    private double span;

    public double Now { get; private set; } = start;

    public double Began { get; } = start;

    public double Driven { get; private set; }

    public void Drive(double minutes)
    {
        Driven += minutes;
        while (true)
        {
            var allowedToday = Math.Min(law.DailyDriving - today, law.DailySpan - span);
            var stint = Math.Clamp(Math.Min(allowedToday, law.BeforeBreak - sinceBreak), 0, minutes);
            (minutes, sinceBreak, today) = (minutes - stint, sinceBreak + stint, today + stint);
            Spend(stint);
            if (minutes == 0)
            {
                return;
            }

            if (stint < allowedToday && span + law.Break < law.DailySpan)
            {
                Spend(law.Break);
                sinceBreak = 0;
            }
            else
            {
                Rest();
            }
        }
    }

    /// <returns>When the work starts.</returns>
    public double Work(double minutes)
    {
        if (span + minutes > law.DailySpan)
        {
            Rest();
        }

        var starts = Now;
        Spend(minutes);
        return starts;
    }

    public void Rest(double longerBy = 0) => (Now, sinceBreak, today, span) = (Now + law.Rest + longerBy, 0, 0, 0);

    private void Spend(double minutes) => (Now, span) = (Now + minutes, span + minutes);

    private sealed record Law(double BeforeBreak, double Break, double DailyDriving, double DailySpan, double Rest);
}
