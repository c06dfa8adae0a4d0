namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>The highest revision of a batch. A cancelled one stays, so that a late lower revision cannot revive it.</summary>
internal sealed class BatchRow
{
    public required string BatchId { get; init; }

    public string WaveId { get; set; } = "";

    public int Revision { get; set; }

    public bool Cancelled { get; set; }

    public string ContentHash { get; set; } = "";

    /// <summary>The request without its site.</summary>
    public string Document { get; set; } = "";

    public string[] Warnings { get; set; } = [];

    /// <summary>Its wave, batch, order and unit ids in capitals, one a line.</summary>
    public string SearchText { get; set; } = "";

    /// <summary>The wave's stamp when this revision came: later options override earlier ones.</summary>
    public long WaveStamp { get; set; }

    public DateTime ReceivedAt { get; set; }
}
