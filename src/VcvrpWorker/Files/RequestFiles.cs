using System.Text;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace VcvrpWorker.Files;

/// <summary>Reads orders and sites from the files that people have. What it returns has passed <see cref="RequestValidator"/>.</summary>
internal static class RequestFiles
{
    public static ReadResult<PlanRequest> ReadRequest(InputFile orders, InputFile? site, RequestDefaults defaults)
    {
        var log = new FaultLog();
        var siteDraft = site is null ? null : DraftSite(site, defaults, log);
        if ((site is not null && siteDraft is null) || DraftRequest(orders, siteDraft?.Value, defaults, log) is not { } draft)
        {
            return log.Result<PlanRequest>(null);
        }

        var request = Complete(draft.Value, siteDraft?.Value, defaults);
        log.AddValidation(RequestValidator.Validate(request).Select(error => error with
        {
            Path = siteDraft is not null && error.Path.StartsWith("$.site.", StringComparison.Ordinal)
                ? siteDraft.Locate(error.Path)
                : draft.Locate(error.Path),
        }));
        return log.Result(request);
    }

    public static ReadResult<Site> ReadSite(InputFile file, RequestDefaults? defaults = null)
    {
        var log = new FaultLog();
        var draft = DraftSite(file, defaults ?? new(), log);
        if (draft is not null)
        {
            var errors = RequestValidator.Validate(new SiteUpdated { SiteId = "site", Site = draft.Value });
            log.AddValidation(errors.Select(error => error with { Path = draft.Locate(error.Path) }));
        }

        return log.Result(draft?.Value);
    }

    private static PlanRequest Complete(PlanRequest request, Site? site, RequestDefaults defaults) => request with
    {
        BatchId = defaults.BatchId ?? request.BatchId,
        Revision = defaults.Revision ?? request.Revision,
        WaveId = defaults.WaveId ?? request.WaveId,
        DepartAt = defaults.DepartAt ?? request.DepartAt,
        Site = site ?? (defaults.SiteId is null ? request.Site : null),
        SiteId = site is null ? defaults.SiteId ?? request.SiteId : null,
        Options = request.Options?.OverriddenBy(defaults.Options) ?? defaults.Options,
    };

    private static Draft<PlanRequest>? DraftRequest(InputFile file, Site? site, RequestDefaults defaults, FaultLog log)
    {
        if (Open(file, defaults, log) is not var (kind, content))
        {
            return null;
        }

        if (kind is not (FileKind.Vrplib or FileKind.Dimacs) && defaults.Vrplib != new VrplibOptions())
        {
            log.Error(
                file.Name, FaultCodes.Conflict, "--split, --open, --vehicles and --round are for VRPLIB files. Change the site instead.");
        }

        if (kind is FileKind.Workbook or FileKind.Delimited)
        {
            var tables = kind == FileKind.Workbook ? WorkbookReader.Read(file, log)
                : DelimitedReader.Read(file.Name, content.Span, log) is { } table ? [table]
                : null;
            return tables is null ? null : OrderTables.Read(file.Name, tables, site, defaults, log);
        }

        var request = kind switch
        {
            FileKind.Vrplib => VrplibReader.Read(file.Name, Encoding.UTF8.GetString(content.Span), defaults.Vrplib, log),
            FileKind.Dimacs => DimacsReader.Read(file.Name, Encoding.UTF8.GetString(content.Span), defaults.Vrplib, log),
            _ => JsonDocuments.Draft<PlanRequest>(content, log, (field, _) => field.Name == "batchId" && defaults.BatchId is not null),
        };
        return request is null ? null : new(request, path => path);
    }

    private static Draft<Site>? DraftSite(InputFile file, RequestDefaults defaults, FaultLog log)
    {
        switch (Open(file, defaults, log))
        {
            case (FileKind.Json, var content):
                return JsonSites.Read(file.Name, content, log);
            case (FileKind.Workbook, _):
                return WorkbookReader.Read(file, log) is { } tables ? SiteWorkbook.Read(file.Name, tables, defaults, log) : null;
            case not null:
                log.Abandon(
                    file.Name, FaultCodes.Unsupported, "A site is a JSON file or a workbook. \"vcvrp init\" writes one to fill in.");
                break;
        }

        return null;
    }

    private static (FileKind Kind, ReadOnlyMemory<byte> Content)? Open(InputFile file, RequestDefaults defaults, FaultLog log)
    {
        if (JsonDocuments.TooLarge(file.Content.Length) is { } error)
        {
            log.Abandon(file.Name, error.Code, error.Message);
            return null;
        }

        return FileKinds.IsWorkbook(file) ? (FileKind.Workbook, file.Content)
            : CodePages.ToUtf8(file, defaults.Encoding, log) is { } utf8 ? (FileKinds.OfText(file.Name, utf8.Span), utf8)
            : null;
    }
}
