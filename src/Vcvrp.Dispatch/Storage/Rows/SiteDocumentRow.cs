namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A site's content, kept once however many batches and plans use it.</summary>
internal sealed class SiteDocumentRow
{
    public required string SiteHash { get; init; }

    public required string Document { get; init; }
}
