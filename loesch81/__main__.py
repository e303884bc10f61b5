"""python -m loesch81"""

from loesch81.cli import main

if __name__ == "__main__":
    main()
