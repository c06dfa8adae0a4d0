namespace Vcvrp.Testing;

internal static class TestEnvironment
{
    public static string Postgres => Server("VCVRP_TEST_POSTGRES");

    public static string RabbitMq => Server("VCVRP_TEST_RABBITMQ");

    public static string InRepository(string path)
    {
        var directory = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(directory.FullName, "VcvrpWorker.sln")))
        {
            directory = directory.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
        }

        return Path.Combine(directory.FullName, path);
    }

    private static string Server(string variable) => Environment.GetEnvironmentVariable(variable)
        ?? throw new InvalidOperationException($"{variable} is not set. Use tests/run, which starts the servers.");
}
