using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;

namespace VcvrpWorker.Web.Api;

internal static class SiteEndpoints
{
    public static void MapSites(this IEndpointRouteBuilder api)
    {
        var sites = api.MapGroup("").WithTags("Sites");
        sites.MapGet("/sites", ([AsParameters] Paging paging, DispatchReader reader, CancellationToken cancellation) =>
                paging.ReadAsync((skip, take) => reader.SitesAsync(skip, take, cancellation)))
            .WithName("listSites").WithSummary("Lists the stored sites.");

        sites.MapGet("/site", async (string siteId, DispatchReader reader, CancellationToken cancellation) =>
                await reader.SiteAsync(siteId, cancellation) is { } site
                    ? Results.Json(site, ContractJson.Default.SiteUpdated)
                    : Problems.NotFound($"No site '{siteId}' is stored. Look for it in the list of sites."))
            .Produces<SiteUpdated>().ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("getSite").WithSummary("Gives the newest revision of a site.");
    }
}
