using Npgsql;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.IntegrationTests.Hosting;

public sealed class PostgresUriTests
{
    [Theory]
    [InlineData("db", "Host=db;Port=5432;Database=;Username=;Application Name=vcvrp;Timeout=5;Max Auto Prepare=0")]
    [InlineData("m%40e:p%2F%3A%25%20+;'x@db:6000/pl%C3%A4ne%3F", "Username=m@e;Password=\"p/:% +;'x\";Port=6000;Database=pläne?")]
    [InlineData("me:a?b#c:d=e@db/plans", "Password=\"a?b#c:d=e\";Host=db;Database=plans")]
    [InlineData("db:6000?user=me@corp", "Host=db;Port=6000;Username=me@corp")]
    [InlineData("/?host=db&port=6000&dbname=plans&user=me&password=a+b#c", "Host=db;Port=6000;Database=plans;Username=me;Password=a+b#c")]
    [InlineData("a:x@first:1/one?host=second&dbname=two&user=b&user=c", "Host=second;Port=1;Database=two;Username=c;Password=x")]
    [InlineData("[2001:db8::1]:6000/plans", "Host=2001:db8::1;Port=6000")]
    [InlineData("a:1,[::1],c:3/plans", "Host=a:1,[::1]:5432,c:3")]
    [InlineData("/plans?host=a,::1&port=6000&load_balance_hosts=random", "Host=a:6000,[::1]:6000;Load Balance Hosts=true")]
    [InlineData("?hostaddr=127.0.0.2", "Host=127.0.0.2")]
    [InlineData("%2Frun%2Fpg/plans?sslmode=require", "Host=/run/pg;SSL Mode=Disable")]
    [InlineData("db?connect_timeout=10&application_name=a+b%20c&fallback_application_name=d", "Timeout=10;Application Name=a+b c")]
    [InlineData("db?connect_timeout=1&fallback_application_name=d", "Timeout=2;Application Name=d")]
    [InlineData("db?connect_timeout=-1&passfile=/pass&krbsrvname=pg", "Timeout=0;Passfile=/pass;Krbsrvname=pg")]
    [InlineData("db?options=-c%20TimeZone%3DEtc/GMT+1", "Options=\"-c TimeZone=Etc/GMT+1\"")]
    [InlineData("db?keepalives_idle=30&keepalives_interval=5", "TCP Keepalive=true;TCP Keepalive Time=30;TCP Keepalive Interval=5")]
    [InlineData("db?keepalives=0&keepalives_idle=30", "TCP Keepalive=false;TCP Keepalive Time=0")]
    [InlineData("db?channel_binding=require&gssencmode=prefer", "Channel Binding=Require;GSS Encryption Mode=Prefer")]
    [InlineData("db?require_auth=!password,!scram-sha-256", "Require Auth=!Password,!ScramSHA256")]
    [InlineData("db?ssl=true&sslrootcert=/ca.pem&sslnegotiation=direct", "SSL Mode=VerifyCA;SSL Negotiation=Direct")]
    [InlineData("db?sslrootcert=system", "SSL Mode=VerifyFull")]
    [InlineData("db?sslmode=&client_encoding=utf8&sslsni=1&sslcompression=0&", "SSL Mode=Prefer")]
    public void Parse_LibpqAddress_MeansWhatItDoesToLibpq(string rest, string expected) => AssertMeans($"postgresql://{rest}", expected);

    [Theory]
    [InlineData("db/plans?Maximum+Pool+Size=3&Max%20Auto%20Prepare=64&Timeout=9", "MaxPoolSize=3;Max Auto Prepare=64;Timeout=9")]
    [InlineData("db/plans?SslMode=VerifyFull&ApplicationName=a+b", "SSL Mode=VerifyFull;Application Name=a b")]
    [InlineData("db/plans?SSL+Mode=Require&Root+Certificate=/ca.pem", "SSL Mode=VerifyCA;Root Certificate=/ca.pem")]
    [InlineData("db/plans?options=-c+search_path%3Dyard", "Options=\"-c search_path=yard\"")]
    [InlineData("db/plans?Host=a:1,b&Username=me&Database=other", "Host=a:1,b:5432;Username=me;Database=other")]
    [InlineData("me:100%@bücher.example//plans#note\n", "Password=100%;Host=xn--bcher-kva.example;Database=plans")]
    public void Parse_NpgsqlKeywordsOrFormEncoding_AreTakenToo(string rest, string expected) =>
        AssertMeans($"postgres://{rest}", expected);

    [Theory]
    [InlineData("me:hunter2@db?sslcrl=/crl.pem", "sslcrl cannot be honoured", "Check%20Certificate%20Revocation=true")]
    [InlineData("db?password=hunter2&service=plans", "service cannot be honoured", "Write the service's parameters")]
    [InlineData("me:hunter2@db?client_encoding=LATIN1", "client_encoding cannot be honoured", "UTF8")]
    [InlineData("db?oauth_client_secret=hunter2", "oauth_client_secret cannot be honoured", "password")]
    [InlineData("me:hunter2@db?hostaddr=127.0.0.1", "hostaddr cannot", "either")]
    [InlineData("me:hunter2@db?target_session_attrs=standby", "target_session_attrs cannot", "since the worker writes")]
    [InlineData("db?sslmode=hunter2", "sslmode cannot", "verify-full")]
    [InlineData("db?connect_timeout=hunter2", "connect_timeout cannot", "whole number")]
    [InlineData("db?require_auth=hunter2", "require_auth cannot", "scram-sha-256")]
    [InlineData("db?MaxPoolSize=hunter2", "MaxPoolSize cannot", "Npgsql")]
    [InlineData("db?port=hunter2", "port cannot", "65535")]
    [InlineData("me:hunter2@a,b,c?port=1,2", "port lists 2 ports for 3 hosts", "one for each")]
    [InlineData("me:hunter2@db?sslnegotiation=direct", "sslnegotiation=direct needs TLS", "sslmode=require")]
    [InlineData("me:hunter2@db?sslmdoe=require", "sslmdoe is no parameter", "Correct")]
    [InlineData("me:hunter2@db?sslmode", "sslmode has no value", "NAME=VALUE")]
    [InlineData("db?password=a&hunter2=b", "Parameter 2 after the ? is no parameter", "Percent-encode")]
    [InlineData("db?sslpassword=a&hunter2", "Parameter 2 after the ? has no value", "Percent-encode")]
    [InlineData("db?password:hunter2", "Parameter 1 after the ? has no value", "NAME=VALUE")]
    [InlineData("me:1/a?hunter2=b@db/plans", "Parameter 1 after the ? is no parameter", "Percent-encode")]
    [InlineData("me:a@hunter2@db/plans", "Write it as", "Percent-encode")]
    [InlineData("me:hunter2/a@db/plans", "Write it as", "Percent-encode")]
    [InlineData("me:hunter2%00@db/plans", "Write it as", "Percent-encode")]
    [InlineData("me:hunter2@[::1/plans", "Write it as", "HOST:PORT")]
    public void Parse_WhatCannotBeHonoured_IsRefusedByNameWithARemedyAndNoSecret(string rest, string start, string remedy)
    {
        var fault = Assert.Throws<FormatException>(() => PostgresAddress.Parse($"postgres://{rest}"));

        Assert.StartsWith(start, fault.Message, StringComparison.Ordinal);
        Assert.Contains(remedy, fault.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("hunter2", fault.ToString(), StringComparison.Ordinal);
    }

    private static void AssertMeans(string uri, string expected)
    {
        var (wanted, actual) = (new NpgsqlConnectionStringBuilder(expected), PostgresAddress.Parse(uri));

        Assert.All(expected.Split(';').Where(part => part.Contains('=')).Select(part => part.Split('=')[0]),
            keyword => Assert.Equal($"{keyword}: {wanted[keyword]}", $"{keyword}: {actual[keyword]}"));
    }
}
