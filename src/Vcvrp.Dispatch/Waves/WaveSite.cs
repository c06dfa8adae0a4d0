using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Waves;

/// <summary>
/// A site that a wave is, or may be, planned against. <paramref name="SiteId"/> is unset for one that came inside a batch.
/// </summary>
internal sealed record WaveSite(string? SiteId, string Hash, Site Site, string[] Warnings)
{
    /// <summary>Every plan has a site, so this stands in for one in a wave that has nothing but cancellations.</summary>
    public static WaveSite Blank { get; } = Inline(new()
    {
        Depot = "none",
        Locations = [new() { Id = "none", X = 0, Y = 0 }],
        ItemTypes = [new() { Id = "none" }],
        VehicleTypes = [new() { Id = "none", Available = 0 }],
    });

    public static async Task<WaveSite?> NamedAsync(UnitOfWork work, Site? site, string? siteId) =>
        site is not null ? Inline(site) : await NewestAsync(work, siteId);

    public static async Task<WaveSite> PinnedAsync(UnitOfWork work, WaveRow wave) =>
        new(wave.SiteId, wave.SiteHash!, await work.SiteAsync(wave.SiteHash!), wave.SiteWarnings);

    public static async Task<WaveSite> TodayAsync(UnitOfWork work, WaveRow wave) =>
        await NewestAsync(work, wave.SiteId) ?? await PinnedAsync(work, wave);

    public PlanRequest NamedIn(PlanRequest batch) => batch with { SiteId = SiteId, Site = SiteId is null ? Site : null };

    public async Task PinAsync(UnitOfWork work, WaveRow wave)
    {
        if (wave.SiteHash != Hash)
        {
            await work.KeepSiteAsync(Hash, Site);
        }

        (wave.SiteId, wave.SiteHash, wave.SiteWarnings) = (SiteId, Hash, Warnings);
    }

    private static WaveSite Inline(Site site) => new(null, StoredJson.Hash(site), site, []);

    private static async Task<WaveSite?> NewestAsync(UnitOfWork work, string? siteId) =>
        siteId is not null && await work.NewestSiteAsync(siteId) is { } row
            ? new(siteId, row.SiteHash, await work.SiteAsync(row.SiteHash), row.Warnings)
            : null;
}
