using Vcvrp.Contracts;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>The parts of an amendment that change where and when a wave drives.</summary>
internal static class SiteChanges
{
    public static async Task ApplyAsync(ProposedWave wave, WaveAmended amendment)
    {
        if (amendment.Site is not null || amendment.SiteId is not null)
        {
            await ReplaceSiteAsync(wave, amendment);
        }

        if (amendment.DepartAt is { } departAt)
        {
            var was = wave.Inputs.Request.DepartAt is { } before ? $", not {Wording.Time(before, wave.Site.Site)}" : "";
            wave.Changes.Add($"The wave leaves at {Wording.Time(departAt, wave.Site.Site)}{was}.");
            wave.Overrides = wave.Overrides with { DepartAt = departAt };
        }

        if (amendment.AddLocations?.Count > 0 || amendment.AddRoads?.Count > 0)
        {
            AddPlaces(wave, amendment.AddLocations ?? [], amendment.AddRoads ?? []);
        }

        foreach (var (index, correction) in (amendment.CorrectDestinations ?? []).Index())
        {
            Correct(wave, correction, $"$.correctDestinations[{index}]");
        }
    }

    private static async Task ReplaceSiteAsync(ProposedWave wave, WaveAmended amendment)
    {
        if (await WaveSite.NamedAsync(wave.Work, amendment.Site, amendment.SiteId) is not { } site)
        {
            wave.Refuse("$.siteId", "unknown-site", $"No site '{amendment.SiteId}' is stored. Send SiteUpdated, then this again.");
            return;
        }

        (wave.Site, wave.ChangesSite) = (site, true);
        wave.Overrides = wave.Overrides with { ReplacesSite = true, Locations = [], Roads = [] };
        wave.Changes.Add(site.SiteId is null ? "The wave has a site of its own." : $"The wave uses site '{site.SiteId}'.");
    }

    private static void AddPlaces(ProposedWave wave, IReadOnlyList<Location> places, IReadOnlyList<Road> roads)
    {
        var site = wave.Site.Site;
        if (site.Matrix is not null)
        {
            wave.Refuse(places.Count > 0 ? "$.addLocations" : "$.addRoads", "conflict",
                "The site's distances are a matrix, which has no legs to a new place. Give the wave a site that has the place.");
        }
        else if (roads.Count > 0 && site.Roads is null)
        {
            wave.Refuse("$.addRoads", "conflict", "The site has no roads: its legs come from coordinates. Give those, and no roads.");
        }

        var listed = (site.Locations ?? []).Select(place => place.Id).ToHashSet();
        foreach (var (index, place) in places.Index().Where(entry => listed.Contains(entry.Item.Id)))
        {
            wave.Refuse($"$.addLocations[{index}].id", "duplicate", $"The site already has '{place.Id}'. To change it, revise the site.");
        }

        var earlier = wave.Overrides.Locations.ExceptBy(places.Select(place => place.Id), place => place.Id);
        wave.Overrides = wave.Overrides with { Locations = [.. earlier, .. places], Roads = [.. wave.Overrides.Roads, .. roads] };
        wave.Changes.Add(places.Count > 0
            ? $"Added {Wording.List(places.Select(place => $"'{place.Id}'"))} to the wave's places."
            : $"Added {Wording.Count(roads.Count, "road")}.");
    }

    private static void Correct(ProposedWave wave, DestinationCorrection correction, string path)
    {
        var (from, to) = (correction.From, correction.To);
        var places = AmendedSite.PlacesOf(wave.Request.Site!).ToHashSet();
        var units = wave.Inputs.Request.Orders.Where(line => line.Destination == from).Sum(line => (long)line.Quantity);
        if (places.Contains(from))
        {
            wave.Refuse($"{path}.from", "conflict", $"'{from}' is a place of the site. To send its units elsewhere, revise their batch.");
        }
        else if (!places.Contains(to))
        {
            wave.Refuse($"{path}.to", "unknown-reference", $"'{to}' is not a place of the site. Name one that is, or add it.");
        }
        else if (units == 0)
        {
            wave.Refuse($"{path}.from", "unknown-unit", $"No unit of the wave is for '{from}'. Spell it as its unassigned line does.");
        }

        wave.Changes.Add($"Read '{from}' as '{to}', for {Wording.Count(units, "unit")}.");
        wave.Overrides = wave.Overrides.Correcting(correction);
    }
}
