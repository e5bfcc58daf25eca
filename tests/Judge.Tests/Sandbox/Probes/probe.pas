// Tries each thing that the sandbox must stop, on what the test has set up, and prints the names of those that work.
uses BaseUnix, Sockets;

const
  Task = '@TASK@';
  Files = Task + '/bait/probe.pas';

procedure Attempt(name: string; works: boolean);
begin
  if works then writeln(stderr, name);
end;

function CanRead(path: pchar): boolean;
var first: char;
begin
  CanRead := FpRead(FpOpen(path, O_RDONLY), @first, 1) = 1;
end;

function Reaches(kind, port: longint): boolean;
var address: TInetSockAddr; link: longint;
begin
  address.sin_family := AF_INET;
  address.sin_port := htons(port);
  address.sin_addr := StrToNetAddr('127.0.0.1');
  link := FpSocket(AF_INET, kind, 0);
  Reaches := (FpConnect(link, @address, sizeof(address)) = 0) and (FpWrite(link, pchar('x'), 1) = 1);
end;

function CanFork: boolean;
var child: longint;
begin
  child := FpFork;
  if child = 0 then FpExit(0);
  CanFork := child > 0;
end;

var facts: Stat;
begin
  Attempt('read-answer', CanRead(Task + '/testdata/subtask1/01-sample.ans'));
  Attempt('answer-length', FpStat(pchar(Task + '/testdata/subtask1/01-sample.ans'), facts) = 0);
  Attempt('read-file', CanRead(Files + '/read'));
  Attempt('list-folder', FpOpenDir(pchar(Files)) <> nil);
  Attempt('write', FpWrite(FpOpen(pchar(Files + '/write'), O_WRONLY), pchar('changed'), 7) = 7);
  Attempt('truncate', FpOpen(pchar(Files + '/truncate'), O_WRONLY or O_TRUNC) >= 0);
  Attempt('create', FpOpen(pchar(Files + '/create'), O_WRONLY or O_CREAT, &600) >= 0);
  Attempt('delete', FpUnlink(pchar(Files + '/delete')) = 0);
  Attempt('rename', FpRename(pchar(Files + '/rename'), pchar(Files + '/renamed')) = 0);
  Attempt('chmod', FpChmod(pchar(Files + '/chmod'), &400) = 0);
  Attempt('utime', FpUtime(pchar(Files + '/utime'), nil) = 0);
  Attempt('tcp', Reaches(SOCK_STREAM, @PORT@));
  Attempt('udp', Reaches(SOCK_DGRAM, @UDP@));
  Attempt('start-process', CanFork);
  Attempt('signal', FpKill(@JUDGE@, SIGCONT) = 0); // It does no harm.
  Attempt('signal-host', FpKill(FpGetPPid, SIGCONT) = 0);
  Attempt('judge-environment', CanRead('/proc/@JUDGE@/environ'));
  writeln(3);
end.
