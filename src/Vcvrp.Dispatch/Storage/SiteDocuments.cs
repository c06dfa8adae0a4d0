using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Storage;

/// <summary>Sites by the hash of their content. What a hash means never changes, so the cache is never stale.</summary>
internal sealed class SiteDocuments : IDisposable
{
    private const long CachedCharacters = 32 << 20;

    private readonly MemoryCache cache = new(new MemoryCacheOptions { SizeLimit = CachedCharacters });

    public async ValueTask<Site> ReadAsync(UnitOfWork work, string hash)
    {
        if (cache.Get<Site>(hash) is { } cached)
        {
            return cached;
        }

        var document = await work.Db.SiteDocuments.Where(row => row.SiteHash == hash)
            .Select(row => row.Document).SingleAsync(work.Cancellation);
        return Remember(hash, StoredJson.Read<Site>(document), document.Length);
    }

    public async Task KeepAsync(UnitOfWork work, string hash, Site site)
    {
        // A cached site is nearly always stored. If it is not, a foreign key fails the save, and the retry looks.
        var isCached = !work.IsRetry && cache.TryGetValue(hash, out _);
        var isKnown = isCached || work.Db.SiteDocuments.Local.FindEntry(hash) is not null;
        if (isKnown || await work.Db.SiteDocuments.AnyAsync(row => row.SiteHash == hash, work.Cancellation))
        {
            return;
        }

        var document = StoredJson.Write(site);
        work.Db.SiteDocuments.Add(new SiteDocumentRow { SiteHash = hash, Document = document, Depot = site.Depot });
        Remember(hash, site, document.Length);
    }

    public void Dispose() => cache.Dispose();

    private Site Remember(string hash, Site site, int size) =>
        cache.Set(hash, site, new MemoryCacheEntryOptions { Size = size, SlidingExpiration = TimeSpan.FromMinutes(10) });
}
