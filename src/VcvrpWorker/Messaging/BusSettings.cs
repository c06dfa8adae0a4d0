namespace VcvrpWorker.Messaging;

/// <summary>The section <c>Vcvrp:Bus</c>. Described in docs/settings.md.</summary>
internal sealed class BusSettings
{
    /// <summary>From <c>ConnectionStrings:RabbitMq</c>. Unset means the in-memory transport.</summary>
    public Uri? Broker { get; set; }

    public EventFormat Format { get; set; } = EventFormat.Envelope;

    /// <summary>RabbitMQ 4's own default. A broker that allows less says so, and is believed.</summary>
    public int MaxEventBytes { get; set; } = 16 << 20;

    /// <summary>How subscribers reach the API, for a plan that is too large to send. Unset gives them a relative address.</summary>
    public Uri? PublicUrl { get; set; }

    /// <summary>A PEM file with the authorities to trust instead of the system's.</summary>
    public string? CaCertificate { get; set; }

    /// <summary>A PEM file, for a broker that asks clients for a certificate.</summary>
    public string? ClientCertificate { get; set; }

    /// <summary>A PEM file. Unset means that the key is in <see cref="ClientCertificate"/>.</summary>
    public string? ClientKey { get; set; }

    /// <summary>How long a message is held while the database is away before it goes back to its queue.</summary>
    public double HoldSeconds { get; set; } = 120;

    public int BatchConcurrency { get; set; } = 16;

    /// <summary>Searches that run at once, in each of the two queues that have them.</summary>
    public int SolveConcurrency { get; set; } = Math.Max(2, Environment.ProcessorCount / 2);
}

internal enum EventFormat
{
    Envelope,
    Raw,
}
