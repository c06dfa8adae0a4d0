using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>What a file may not say by itself. A value set here wins over the file's own.</summary>
internal sealed record RequestDefaults
{
    /// <summary>Where neither this nor the file gives one, the file's name.</summary>
    public string? BatchId { get; init; }

    public int? Revision { get; init; }

    public string? WaveId { get; init; }

    public string? SiteId { get; init; }

    /// <summary>The site that <see cref="SiteId"/> names, by whose ids and names a table is read. The request does not carry it.</summary>
    public Site? StoredSite { get; init; }

    /// <summary>With no time zone, its offset is also that of times in a table that have none.</summary>
    public DateTimeOffset? DepartAt { get; init; }

    /// <summary>The departure as the site's clocks show it. Where there is a time zone, it goes before <see cref="DepartAt"/>.</summary>
    public DateTime? LocalDepartAt { get; init; }

    /// <summary>The site's, and so that of times with no offset. A stored site keeps its own for the plan.</summary>
    public string? TimeZone { get; init; }

    /// <summary>For each line that has a due time and no late cost of its own.</summary>
    public double? LateCost { get; init; }

    /// <summary>For each line that has no hold cost of its own, and neither a due time nor a priority that says it must go.</summary>
    public double? HoldCost { get; init; }

    /// <summary>The code page of text that is not Unicode, such as <c>windows-1252</c> or <c>gb18030</c>.</summary>
    public string? Encoding { get; init; }

    public DateOrder? DateOrder { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The sheet to read, of a workbook that has orders on several.</summary>
    public string? Sheet { get; init; }

    public IReadOnlyList<ColumnChoice> Columns { get; init; } = [];

    /// <summary>Conditions on one column are alternatives, and those on different columns must all hold.</summary>
    public IReadOnlyList<RowCondition> Only { get; init; } = [];

    public VrplibOptions Vrplib { get; init; } = new();

    public PlanOptions? Options { get; init; }

    /// <summary>For reading the times of a site that names this zone.</summary>
    public RequestDefaults InZone(string? sitesOwn) => this with { TimeZone = TimeZone ?? sitesOwn };
}

/// <summary>How to read 01/02/2027.</summary>
internal enum DateOrder
{
    Dmy,
    Mdy,
}

/// <summary>How to read 1,234.</summary>
internal enum DecimalMark
{
    Point,
    Comma,
}
