namespace Vcvrp.Dispatch.Storage.Rows;

internal sealed class SiteRow
{
    public required string SiteId { get; init; }

    public required int Revision { get; init; }

    public required string SiteHash { get; init; }

    public required string[] Warnings { get; init; }

    public required DateTime ReceivedAt { get; init; }
}
