"""A mail server of the test's own."""

import email
import email.policy
import socketserver
import threading

import pytest


class Conversation(socketserver.StreamRequestHandler):
    """As much of SMTP as it takes to receive a message."""

    def handle(self):
        self.wfile.write(b"220 ready\r\n")
        recipients = []
        for line in self.rfile:
            if line.upper().startswith(b"RCPT"):
                recipients.append(line.decode().partition(":")[2].strip())
            elif line.upper().startswith(b"DATA"):
                self.wfile.write(b"354 go on\r\n")
                lines = iter(self.rfile.readline, b".\r\n")
                content = b"".join(each.removeprefix(b".") for each in lines)
                self.server.received.append((recipients, parsed(content)))
            self.wfile.write(b"221 bye\r\n" if line.upper().startswith(b"QUIT") else b"250 ok\r\n")


def parsed(content):
    return email.message_from_bytes(content, policy=email.policy.default)


@pytest.fixture
def smtp():
    """Holds a port on loopback, and refuses connections until it is started."""
    with socketserver.TCPServer(("127.0.0.1", 0), Conversation, bind_and_activate=False) as server:
        server.server_bind()
        server.received, server.url = [], f"smtp://127.0.0.1:{server.server_address[1]}"
        thread = threading.Thread(target=server.serve_forever, args=[0.01])
        server.start = lambda: (server.server_activate(), thread.start())
        yield server
        if thread.is_alive():
            server.shutdown()
