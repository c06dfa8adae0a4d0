namespace VcvrpWorker.Web.Api;

/// <summary>The fields of an upload of orders. Those that are set win over the file's own.</summary>
internal sealed record OrdersUpload
{
    /// <summary>JSON, CSV, TSV, xlsx or VRPLIB.</summary>
    public required IFormFile Orders { get; init; }

    /// <summary>JSON or xlsx.</summary>
    public IFormFile? Site { get; init; }

    public string? SiteId { get; init; }

    /// <summary>Takes the site and the departure from the newest plan of the wave.</summary>
    public bool SiteOfWave { get; init; }

    /// <summary>Where neither this nor the file gives one, the file's name.</summary>
    public string? BatchId { get; init; }

    public int? Revision { get; init; }

    public string? WaveId { get; init; }

    public DateTimeOffset? DepartAt { get; init; }

    /// <summary>The code page of text that is not Unicode.</summary>
    public string? Encoding { get; init; }

    /// <summary>dmy or mdy.</summary>
    public string? DateOrder { get; init; }
}

internal sealed record SiteUpload
{
    /// <summary>JSON or xlsx.</summary>
    public required IFormFile Site { get; init; }

    public required string SiteId { get; init; }

    /// <summary>Unset means the next one.</summary>
    public int? Revision { get; init; }
}
