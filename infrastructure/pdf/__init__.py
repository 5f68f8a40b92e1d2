"""Reading, stamping, drawing, typesetting and signing PDF files, as functions on paths and bytes.

Whatever parses a user's file runs in a child process, under limits of time and memory.
"""
