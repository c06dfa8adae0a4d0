namespace Vcvrp.Dispatch;

/// <summary>Where the store is and how waves are planned. Described in docs/settings.md.</summary>
public sealed class DispatchSettings
{
    /// <summary>A PostgreSQL connection string. Unset means SQLite in <see cref="DataDirectory"/>.</summary>
    public string? Postgres { get; set; }

    public string DataDirectory { get; set; } = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "vcvrp");

    /// <summary>False: wait for someone else to apply pending migrations.</summary>
    public bool Migrate { get; set; } = true;

    /// <summary>How long a message waits for a site or a wave that it may have overtaken.</summary>
    public double OvertakeWaitSeconds { get; set; } = 10;

    /// <summary>The least time between two plans of a wave, which is what collapses a burst when solves are instant.</summary>
    public double ReplanIntervalSeconds { get; set; } = 0.5;

    /// <summary>Caps a request's time limit. It must stay below the broker's consumer timeout, 30 minutes by default.</summary>
    public double MaxSolveSeconds { get; set; } = 1500;

    public int SolverThreads { get; set; } = 1;

    /// <summary>How long an event waits for a queue to be bound to its exchange before it is dropped.</summary>
    public double UnboundEventHours { get; set; } = 24;

    /// <summary>Waves untouched for this long are deleted. Unset keeps everything.</summary>
    public double? RetentionDays { get; set; }
}
