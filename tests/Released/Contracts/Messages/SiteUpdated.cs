namespace Vcvrp.Contracts;

/// <summary>New master data; the highest revision holds. Exchange <c>site-updated</c>.</summary>
public sealed record SiteUpdated
{
    public required string SiteId { get; init; }

    /// <summary>Unset means 1.</summary>
    public int? Revision { get; init; }

    public required Site Site { get; init; }
}
