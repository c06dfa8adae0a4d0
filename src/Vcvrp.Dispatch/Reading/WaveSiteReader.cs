using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Reading;

/// <summary>What a further batch must give to join a wave.</summary>
/// <param name="SiteId">Unset where the batches bring their site with them.</param>
/// <param name="Site">As the batches gave it, with no amendment to its fleet or its dealers.</param>
/// <param name="DepartAt">As it stands now.</param>
public sealed record WaveTerms(string? SiteId, Site Site, DateTimeOffset? DepartAt);

/// <summary>Reads a wave's own site and departure, which it has from its first batch on, before there is any plan.</summary>
public sealed class WaveSiteReader
{
    private readonly Store store;

    internal WaveSiteReader(Store store) => this.store = store;

    /// <summary>Unset for an unknown wave, and for one that has had nothing but refusals and cancellations.</summary>
    public async Task<WaveTerms?> TermsAsync(string waveId, CancellationToken cancellation = default) =>
        !StorableText.IsKey(waveId) ? null : await store.RunAsync(
            async work => await work.WaveWithBatchesAsync(waveId) is { SiteHash: { } hash } wave && hash != WaveSite.Blank.Hash
                ? new WaveTerms(wave.SiteId, await work.SiteAsync(hash), WaveInputs.Of(wave).Request.DepartAt)
                : null,
            cancellation);
}
