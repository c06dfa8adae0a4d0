namespace VcvrpWorker.Web.Api;

/// <summary>The fields that settle what a file leaves in doubt.</summary>
internal abstract record FileUpload
{
    /// <summary>The code page of text that is not Unicode.</summary>
    public string? Encoding { get; init; }

    /// <summary>dmy or mdy: how to read 01/02/2030.</summary>
    public string? DateOrder { get; init; }

    /// <summary>point or comma: how to read 1,234.</summary>
    public string? Decimal { get; init; }

    /// <summary>With a time zone it needs no offset. With none, its offset is also that of the times in a table that have none.</summary>
    public DateTimeOffset? DepartAt { get; init; }

    /// <summary>Reads departAt by the site's clocks, and uses its offset only if the site has no time zone.</summary>
    public bool LocalDeparture { get; init; }

    /// <summary>The site's, such as Europe/Berlin: that of opening hours, and of times with no offset.</summary>
    public string? TimeZone { get; init; }
}

/// <summary>The fields of an upload of orders. Those that are set win over the file's own.</summary>
internal sealed record OrdersUpload : FileUpload
{
    /// <summary>JSON, CSV, TSV, a workbook or a benchmark problem.</summary>
    public required IFormFile Orders { get; init; }

    /// <summary>JSON or a workbook.</summary>
    public IFormFile? Site { get; init; }

    public string? SiteId { get; init; }

    /// <summary>Takes the site and the departure from the wave, which needs a batch but no plan.</summary>
    public bool SiteOfWave { get; init; }

    /// <summary>Where neither this nor the file gives one, the file's name.</summary>
    public string? BatchId { get; init; }

    public int? Revision { get; init; }

    public string? WaveId { get; init; }

    /// <summary>Lets units go after their due date, at this cost for each, unless their line has its own.</summary>
    public double? LateCost { get; init; }

    /// <summary>Lets units wait for a later wave, at this cost for each, unless their line has a due date, a priority or its own.</summary>
    public double? HoldCost { get; init; }

    /// <summary>The sheet to read, of a workbook that has orders on several.</summary>
    public string? Sheet { get; init; }

    /// <summary>What a column holds, such as Darab=quantity or Notes=ignore. May be repeated.</summary>
    public string[]? Column { get; init; }

    /// <summary>Reads only the rows with this value, such as Status=Released. May be repeated.</summary>
    public string[]? Only { get; init; }

    /// <summary>VRPLIB: a customer may be served by several vehicles.</summary>
    public bool Split { get; init; }

    /// <summary>VRPLIB: vehicles do not return to the depot.</summary>
    public bool Open { get; init; }

    /// <summary>VRPLIB: how many vehicles there are.</summary>
    public int? Vehicles { get; init; }

    /// <summary>VRPLIB: none, nearest, up or dimacs.</summary>
    public string? Round { get; init; }

    /// <summary>Answers as the upload would, and stores nothing. It may also be given in the query.</summary>
    public bool DryRun { get; init; }
}

internal sealed record SiteUpload : FileUpload
{
    /// <summary>JSON or a workbook.</summary>
    public required IFormFile Site { get; init; }

    public required string SiteId { get; init; }

    /// <summary>Unset means the next one.</summary>
    public int? Revision { get; init; }
}
