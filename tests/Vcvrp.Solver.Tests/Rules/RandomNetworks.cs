namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Gives a site one of the sources of distance, with the oddities that each allows.</summary>
internal static class RandomNetworks
{
    public static Site Connect(Site site, Random random) => random.Next(6) switch
    {
        0 => OnPlane(site, random),
        1 => OnGlobe(site, random),
        2 or 3 => ByRoads(site, random),
        _ => ByMatrix(site, random),
    };

    // A coarse grid, so that places share a spot now and then.
    private static Site OnPlane(Site site, Random random) => site with
    {
        Locations = [.. site.Locations!.Select(place => place with { X = random.Next(5) * 17.3, Y = random.Next(5) * 21 })],
        RoundDistances = random.Next(2) == 0,
    };

    private static Site OnGlobe(Site site, Random random) => site with
    {
        Locations =
            [.. site.Locations!.Select(place => place with { Lat = 48 + (random.Next(700) / 1e3), Lon = 9 + (random.Next(999) / 1e3) })],
        DetourFactor = random.Next(2) == 0 ? 1.3 : null,
    };

    private static Site ByRoads(Site site, Random random)
    {
        string[] places = [.. site.Locations!.Select(place => place.Id), "junction"];
        var withMinutes = random.Next(3) == 0;
        Road Between(int from, int to) => new()
        {
            From = places[from],
            To = places[to],
            Distance = random.Next(8) * 7.5,
            Minutes = withMinutes ? random.Next(70) : null,
            OneWay = random.Next(4) == 0,
        };

        var tree = Enumerable.Range(1, places.Length - 1).Where(_ => random.Next(15) > 0).Select(to => Between(random.Next(to), to));
        var others = Enumerable.Range(0, random.Next(places.Length))
            .Select(_ => Between(random.Next(places.Length), random.Next(places.Length)));
        return site with { Roads = [.. tree, .. others] };
    }

    private static Site ByMatrix(Site site, Random random)
    {
        var size = site.Locations!.Count;
        var missing = random.Next(3) * 0.15;
        double?[] noWay = [null, null, 1e9, 1e308];
        double?[][] Table(Func<double?> cell) =>
            [.. Enumerable.Range(0, size).Select(from => Enumerable.Range(0, size).Select(to => from == to ? 0 : cell()).ToArray())];

        return site with
        {
            Matrix = new TravelMatrix
            {
                Distances = Table(() => random.NextDouble() < missing ? noWay[random.Next(noWay.Length)] : random.Next(240) / 2.0),
                Minutes = random.Next(3) == 0 ? Table(() => random.Next(120)) : null,
            },
        };
    }
}
