namespace Vcvrp.IntegrationTests.Harness;

/// <summary>A place for an embedded worker's files.</summary>
internal sealed class DataDirectory : IDisposable
{
    private readonly DirectoryInfo directory = Directory.CreateTempSubdirectory("vcvrp-test-");

    public Dictionary<string, string?> Settings => new() { ["Vcvrp:DataDirectory"] = PathOf("data") };

    public string PathOf(string name) => Path.Combine(directory.FullName, name);

    public string Write(string name, ReadOnlySpan<byte> content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    public void Dispose() => directory.Delete(recursive: true);
}
