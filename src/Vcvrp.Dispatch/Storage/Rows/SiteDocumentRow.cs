namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A site's content, kept once however many batches and plans use it.</summary>
internal sealed class SiteDocumentRow
{
    public required string SiteHash { get; init; }

    public required string Document { get; init; }

    /// <summary>Spares the views the parsing of a site with its matrix. Unset in a row that an older worker wrote.</summary>
    public required string? Depot { get; init; }
}
