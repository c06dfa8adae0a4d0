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

    /// <summary>Its offset is also that of times in a table that have none.</summary>
    public DateTimeOffset? DepartAt { get; init; }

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
