function __evemaker_offers
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -g __evemaker_offered ($words[1] --complete $words[2..-1] "$typed" 2>/dev/null)
    set -q __evemaker_offered[1]
end
complete -c evemaker -n __evemaker_offers -f -a '$__evemaker_offered'
